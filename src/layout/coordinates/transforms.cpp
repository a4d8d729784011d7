#include "layout/coordinates/transforms.hpp"

#include "geometry/matrix.hpp"
#include "layout/coordinates/motion_path.hpp"
#include "layout/coordinates/viewport.hpp"
#include "style/properties/transform_matrix.hpp"

namespace panto::layout {
namespace {

double zoom_of(const StyledElement& styled) {
  const double zoom = styled.style.zoom();
  if (zoom == 1 || styled.is_root()) {
    return zoom;
  }
  styled.task().warn(Code::unsupported, styled.position(),
                     "zoom is supported only on the root; ignored");
  return 1;
}

}  // namespace

Box transform_reference_box(const StyledElement& styled, const BoundingBoxes& boxes) {
  using enum transform::ReferenceBox;
  const transform::ReferenceBox choice = styled.style.transform_box();
  if (choice == view_box) {
    // For a CSS box, which the root is, that means the border box.
    return styled.is_root() && !boxes.stroke.is_empty() ? boxes.stroke
                                                        : Box::from_size(styled.inherited.viewport);
  }
  // A non-scaling stroke's box would depend on the very transform that is being worked out.
  const bool has_stroke = (choice == stroke_box || choice == border_box) &&
                          styled.style.vector_effect() != style::VectorEffect::non_scaling_stroke;
  const Box& box = has_stroke ? boxes.stroke : boxes.fill;
  if (box.is_empty()) {
    return Box::from_size({});
  }
  // Browsers measure what a viewport holds in the space of its children.
  const bool is_viewport = styled.element.is_nested_svg() || styled.tag() == dom::Tag::symbol;
  return is_viewport ? inverse(inner_viewport(styled).outer_from_inner).value_or(Matrix()) * box
                     : box;
}

Matrix TransformFactors::product() const {
  const Matrix moved = animate_motion ? *animate_motion * properties : properties;
  return zoom == 1 ? moved : scaling(zoom, zoom) * moved;
}

bool has_transform(const style::ComputedStyle& style) {
  return style::is_transformed(style) ||
         (style.has(style::Property::offset_path) && !style.offset_path().is_none());
}

TransformFactors transform_of(const StyledElement& styled, const BoundingBoxes& boxes) {
  TransformFactors factors{zoom_of(styled), styled.document.sampler().motion(styled.element)};
  if (has_transform(styled.style)) {
    styled.count_items(styled.style.transform().size());
    factors.reference_box = transform_reference_box(styled, boxes);
    const MotionFrame frame{.coordinate_box = Box::from_size(styled.inherited.viewport),
                            .position = factors.reference_box.origin()};
    factors.offset = offset_transform(styled, factors.reference_box, frame);
    factors.properties =
        style::parent_from_element(styled.style, factors.reference_box, factors.offset);
  }
  return factors;
}

transform::Matrix3d root_transform(const StyledElement& root, const TransformFactors& factors) {
  const TransformFactors outer{factors.zoom, factors.animate_motion};
  return transform::to_3d(outer.product()) *
         style::transform_in_space(root.style, factors.reference_box, factors.offset);
}

Matrix resource_transform(const StyledElement& resource, Units units, const Box& box,
                          const Box& content) {
  resource.count_items(resource.style.transform().size());
  // Real files set `fill-box` on everything, and count on browsers' leaving gradients in place.
  if (resource.style.transform_box() != transform::ReferenceBox::view_box) {
    return style::parent_from_element(resource.style,
                                      transform_reference_box(resource, {content, content}));
  }
  if (units == Units::user_space) {
    return style::parent_from_element(resource.style, Box::from_size(resource.inherited.viewport));
  }
  // Files made for SVG 1.1 and all browsers turn such a resource about the origin of user space,
  // so the box's corner counts only for a declared origin.
  const bool has_origin = resource.style.has(style::Property::transform_origin);
  return style::parent_from_element(resource.style, has_origin ? box : Box::from_size(box.size()));
}

}  // namespace panto::layout
