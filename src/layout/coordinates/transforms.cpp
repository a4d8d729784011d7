#include "layout/coordinates/transforms.hpp"

#include "geometry/matrix.hpp"
#include "layout/coordinates/motion_path.hpp"
#include "style/properties/placement.hpp"

namespace panto::layout {
namespace {

bool is_root(const StyledElement& styled) {
  return styled.element.parent() == nullptr && styled.inherited.instance_root == nullptr;
}

Matrix zoom_of(Context& context, const StyledElement& styled) {
  const double zoom = styled.style.zoom();
  if (is_root(styled)) {
    return scaling(zoom, zoom);
  }
  if (zoom != 1) {
    context.task().warn(Code::unsupported, styled.element.position(),
                        "zoom is supported only on the root; ignored");
  }
  return {};
}

}  // namespace

Box transform_reference_box(const StyledElement& styled, const BoundingBoxes& boxes) {
  using enum transform::ReferenceBox;
  const transform::ReferenceBox choice = styled.style.transform_box();
  if (choice == view_box) {
    // For a CSS box, which the root is, that means the border box.
    return is_root(styled) && !boxes.stroke.is_empty() ? boxes.stroke
                                                       : Box::from_size(styled.inherited.viewport);
  }
  // A non-scaling stroke's box would depend on the very transform that is being worked out.
  const bool has_stroke = (choice == stroke_box || choice == border_box) &&
                          styled.style.vector_effect() != style::VectorEffect::non_scaling_stroke;
  const Box& box = has_stroke ? boxes.stroke : boxes.fill;
  return box.is_empty() ? Box::from_size({}) : box;
}

Matrix transform_of(Context& context, const StyledElement& styled, const BoundingBoxes& boxes) {
  Matrix matrix;
  if (style::is_transformed(styled.style) || styled.style.has(style::Property::offset_path)) {
    const Box box = transform_reference_box(styled, boxes);
    matrix = style::parent_from_element(styled.style, box, offset_transform(context, styled, box));
  }
  const std::optional<Matrix> motion = context.motion(styled.element);
  matrix = motion ? *motion * matrix : matrix;
  return styled.style.has(style::Property::zoom) ? zoom_of(context, styled) * matrix : matrix;
}

Matrix resource_transform(const StyledElement& resource, Units units, const Box& box) {
  if (units == Units::user_space) {
    return style::parent_from_element(resource.style, Box::from_size(resource.inherited.viewport));
  }
  // Files made for SVG 1.1 and all browsers turn such a resource about the origin of user space,
  // so the box's corner counts only for a declared origin.
  const bool has_origin = resource.style.has(style::Property::transform_origin);
  return style::parent_from_element(resource.style, has_origin ? box : Box::from_size(box.size()));
}

}  // namespace panto::layout
