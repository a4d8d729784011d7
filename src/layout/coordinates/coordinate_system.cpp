#include "layout/coordinates/coordinate_system.hpp"

#include "base/nesting.hpp"
#include "geometry/matrix.hpp"
#include "layout/coordinates/root_box.hpp"

namespace panto::layout {

Matrix CoordinateSystem::ctm(const dom::Element* outermost) const {
  Matrix matrix;
  for (const CoordinateSystem* system = this; system != nullptr; system = system->parent) {
    const Matrix fit = system->viewport ? system->viewport->outer_from_inner : Matrix();
    matrix = system->transform.product() * fit * matrix;
    if (&system->styled.element == outermost) {
      break;
    }
  }
  return matrix;
}

const CoordinateSystem& CoordinateSystems::of(const dom::Element& element) {
  if (const auto known = systems_.find(&element); known != systems_.end()) {
    return known->second;
  }
  require_stack_room(element.position());
  return systems_.emplace(&element, establish(element)).first->second;
}

CoordinateSystem CoordinateSystems::establish(const dom::Element& element) {
  if (element.parent() == nullptr) {
    const RootBox box = root_box(root_);
    return {root_, nullptr, transform_of(root_, box.bounding_boxes()),
            outer_viewport(root_, box.content_box())};
  }
  const CoordinateSystem& parent = of(*element.parent());
  StyledElement styled{
      {element, root_.document}, root_.document.style_in_place(element), parent.styled.inherited};
  if (parent.viewport) {
    styled.inherited.viewport = parent.viewport->inner_size();
  }
  const bool is_measured = measure_ && has_transform(styled.style) &&
                           styled.style.transform_box() != transform::ReferenceBox::view_box;
  return {styled, &parent, transform_of(styled, is_measured ? measure_(styled) : BoundingBoxes()),
          element.tag() == dom::Tag::svg ? std::optional(inner_viewport(styled)) : std::nullopt};
}

Matrix estimate_ctm(const SampledElement& sampled) {
  SampledDocument& document = sampled.document;
  return CoordinateSystems(style_root(document, document.environment().viewport))
      .of(sampled.element)
      .ctm();
}

}  // namespace panto::layout
