#include "layout/coordinates/coordinate_system.hpp"

#include "base/nesting.hpp"
#include "geometry/matrix.hpp"
#include "layout/coordinates/root_box.hpp"
#include "style/properties/ancestry.hpp"

namespace panto::layout {
namespace {

transform::Matrix3d parent_from_user(const CoordinateSystem& system) {
  const Matrix fit = system.viewport ? system.viewport->outer_from_inner : Matrix();
  if (system.parent == nullptr) {
    return root_transform(system.styled, system.transform) * transform::to_3d(fit);
  }
  if (system.box != nullptr) {
    return transform::to_3d(translation(system.box_offset())) * system.box->transform.product() *
           transform::to_3d(fit);
  }
  return transform::to_3d(system.transform.product() * fit);
}

/// An element without a box, as with `display: contents`, passes on its parent's context.
bool is_flattened_into_parent(const CoordinateSystem& system) {
  return system.box != nullptr ? !system.box->is_in_3d_context
                               : system.styled.element.space() == dom::Namespace::svg;
}

/// Styles that are kept in place do not know the sizes of their containers.
style::ComputedStyle style_within(const StyledElement& parent, const dom::Element& element) {
  return style::nearest_container(parent.style) != nullptr
             ? parent.document.sampler().style(element, parent.style)
             : parent.document.style_in_place(element);
}

}  // namespace

Point CoordinateSystem::box_offset() const {
  const CoordinateSystem* above = parent;
  while (above->box == nullptr && above->styled.tag() != dom::Tag::foreign_object) {
    above = above->parent;
  }
  return box->border_box.origin() -
         (above->box != nullptr ? above->box->border_box.origin() : Point());
}

transform::Matrix3d CoordinateSystem::ctm(const dom::Element* outermost) const {
  if (parent == nullptr || &styled.element == outermost) {
    return parent_from_user(*this);
  }
  require_stack_room(styled.position());
  const transform::Matrix3d outer = parent->ctm(outermost);
  return (is_flattened_into_parent(*this) ? without_depth(outer) : outer) * parent_from_user(*this);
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
      {element, root_.document}, style_within(parent.styled, element), parent.styled.inherited};
  if (parent.viewport) {
    styled.inherited.viewport = parent.viewport->inner_size();
  }
  const bool is_svg = element.tag() == dom::Tag::svg;
  if (const BoxPlacement* box = box_of(element, parent)) {
    const Box content_box = translation(-box->border_box.origin()) * box->content_box;
    if (box->is_size_container) {
      styled.style = style::with_container_size(
          styled.style, style::queried_size(styled.style, content_box.size()));
    }
    return {styled,
            &parent,
            {},
            is_svg ? std::optional(outer_viewport(styled, content_box)) : std::nullopt,
            box};
  }
  if (element.space() != dom::Namespace::svg) {
    return {styled, &parent};
  }
  const bool is_measured = measure_ && has_transform(styled.style) &&
                           styled.style.transform_box() != transform::ReferenceBox::view_box;
  return {styled, &parent, transform_of(styled, is_measured ? measure_(styled) : BoundingBoxes()),
          is_svg ? std::optional(inner_viewport(styled)) : std::nullopt};
}

const BoxPlacement* CoordinateSystems::box_of(const dom::Element& element,
                                              const CoordinateSystem& parent) {
  if (place_boxes_ && parent.styled.tag() == dom::Tag::foreign_object &&
      placed_.insert(&parent.styled.element).second) {
    boxes_.merge(place_boxes_(parent.styled));
  }
  const auto found = boxes_.find(&element);
  return found != boxes_.end() ? &found->second : nullptr;
}

Matrix affine_ctm(const transform::Matrix3d& ctm) {
  const Homography seen = projection_of(ctm);
  return seen.w.constant > 0 ? as_affine(seen).value_or(tangent_at(seen, {})) : flatten(ctm);
}

std::size_t depth_of(const dom::Element& element) {
  std::size_t depth = 0;
  for (const dom::Element* above = element.parent(); above != nullptr; above = above->parent()) {
    ++depth;
  }
  return depth;
}

Matrix estimate_ctm(const SampledElement& sampled) {
  SampledDocument& document = sampled.document;
  CoordinateSystems systems(style_root(document, document.environment().viewport));
  return affine_ctm(systems.of(sampled.element).ctm());
}

}  // namespace panto::layout
