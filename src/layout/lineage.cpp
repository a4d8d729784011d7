#include "layout/lineage.hpp"

#include <utility>

#include "layout/element.hpp"
#include "layout/root.hpp"
#include "layout/text/text_element.hpp"
#include "layout/transforms.hpp"

namespace panto::layout {

const Lineage::Link& Lineage::of(const dom::Element& element) {
  if (const auto known = links_.find(&element); known != links_.end()) {
    return known->second;
  }
  require_stack_room(element.position());
  Link link{{element, context_.style_in_place(element), root_scope_}};
  if (element.parent() == nullptr) {
    link.viewport = root_viewport(context_, link.styled);
  } else {
    link.parent = &of(*element.parent());
    link.styled.scope.viewport = link.parent->viewport ? link.parent->viewport->inner_size()
                                                       : link.parent->styled.scope.viewport;
    if (element.tag() == dom::Tag::svg) {
      link.viewport = inner_viewport(context_, link.styled);
    }
  }
  return links_.emplace(&element, std::move(link)).first->second;
}

Content lay_out_in_place(Context& context, const Lineage::Link& link) {
  for (const Lineage::Link* above = link.parent; above != nullptr; above = above->parent) {
    if (above->styled.element.tag() == dom::Tag::text) {
      return lay_out_text_part(context, above->styled, link.styled.element);
    }
  }
  return lay_out_content(context, link.styled);
}

Matrix rough_host_from_user(Context& context, const dom::Element& element) {
  Lineage lineage(context, {.viewport = context.environment().viewport});
  Matrix matrix;
  for (const Lineage::Link* link = &lineage.of(element); link != nullptr; link = link->parent) {
    const Matrix own_from_inner = link->viewport ? link->viewport->outer_from_inner : Matrix();
    matrix = transform_of(context, link->styled, {}) * own_from_inner * matrix;
  }
  return matrix;
}

}  // namespace panto::layout
