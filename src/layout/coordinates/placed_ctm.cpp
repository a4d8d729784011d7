#include "layout/coordinates/placed_ctm.hpp"

#include "base/nesting.hpp"
#include "geometry/matrix.hpp"
#include "layout/coordinates/coordinate_system.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/coordinates/transforms.hpp"
#include "layout/coordinates/viewport.hpp"

namespace panto::layout {
namespace {

Matrix ctm_of_parent_in_place(const StyledElement& styled) {
  styled.task().spend(Limit::instances, 1 + depth_of(styled.element), styled.position());
  const dom::Element* parent = styled.element.parent();
  return parent != nullptr ? estimate_ctm({*parent, styled.document}) : Matrix();
}

/// From the space of the parent of `styled`, which lies in an instance of `use`, to the instance's.
Matrix instance_from_parent(const StyledElement& styled, const StyledElement& use) {
  const SampledElement target{*styled.inherited.instance_root, styled.document};
  if (&styled.element == &target.element) {
    return {};
  }
  StyledElement host{{use.element, use.document}, use.style, styled.inherited};
  host.inherited.viewport = use.inherited.viewport;
  const StyledElement root = style_child(target, host);
  const bool is_viewport = root.tag() == dom::Tag::svg || root.tag() == dom::Tag::symbol;
  const Matrix root_from_parent =
      inverse(estimate_ctm(target)).value_or(Matrix()) * ctm_of_parent_in_place(styled);
  return transform_of(root, {}).product() *
         (is_viewport ? inner_viewport(root).outer_from_inner : Matrix()) * root_from_parent;
}

}  // namespace

Matrix estimate_placed_ctm(const StyledElement& styled) {
  require_stack_room(styled.position());
  styled.note_reads_ancestors();
  const Matrix parent_from_user = transform_of(styled, {}).product();
  ContextElement* const context = styled.inherited.context_element;
  if (context == nullptr || context->owner.tag() != dom::Tag::use ||
      styled.inherited.instance_root == nullptr) {
    return ctm_of_parent_in_place(styled) * parent_from_user;
  }
  context->is_place_read = true;
  const StyledElement& use = context->owner;
  return estimate_placed_ctm(use) * translation(position_of(use)) *
         instance_from_parent(styled, use) * parent_from_user;
}

}  // namespace panto::layout
