#include "layout/coordinates/coordinate_system.hpp"

#include <utility>

#include "layout/coordinates/transforms.hpp"
#include "layout/svg/root.hpp"
#include "layout/svg/scene_builder.hpp"
#include "layout/svg_text/text_element.hpp"

namespace panto::layout {

const CoordinateSystem& CoordinateSystems::of(const dom::Element& element) {
  if (const auto known = links_.find(&element); known != links_.end()) {
    return known->second;
  }
  require_stack_room(element.position());
  CoordinateSystem link{{element, context_.style_in_place(element), root_state_}};
  if (element.parent() == nullptr) {
    link.viewport = root_viewport(context_, link.styled);
  } else {
    link.parent = &of(*element.parent());
    link.styled.inherited.viewport = link.parent->viewport ? link.parent->viewport->inner_size()
                                                           : link.parent->styled.inherited.viewport;
    if (element.tag() == dom::Tag::svg) {
      link.viewport = inner_viewport(context_, link.styled);
    }
  }
  return links_.emplace(&element, std::move(link)).first->second;
}

Content lay_out_in_place(Context& context, const CoordinateSystem& link) {
  for (const CoordinateSystem* above = link.parent; above != nullptr; above = above->parent) {
    if (above->styled.element.tag() == dom::Tag::text) {
      return lay_out_text_part(context, above->styled, link.styled.element);
    }
  }
  return lay_out_content(context, link.styled);
}

Matrix rough_host_from_user(Context& context, const dom::Element& element) {
  CoordinateSystems lineage(context, {.viewport = context.environment().viewport});
  Matrix matrix;
  for (const CoordinateSystem* link = &lineage.of(element); link != nullptr; link = link->parent) {
    const Matrix own_from_inner = link->viewport ? link->viewport->outer_from_inner : Matrix();
    matrix = transform_of(context, link->styled, {}) * own_from_inner * matrix;
  }
  return matrix;
}

}  // namespace panto::layout
