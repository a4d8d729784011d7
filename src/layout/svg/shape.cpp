#include "layout/svg/shape.hpp"

#include <limits>
#include <utility>

#include "geometry/bounds.hpp"
#include "layout/core/nodes.hpp"
#include "layout/resources/fill_and_stroke.hpp"
#include "layout/svg/markers.hpp"

namespace panto::layout {
namespace {

using style::PaintPart;

// A long path costs as much to paint again as several small elements do.
constexpr std::size_t points_per_instance = 64;

bool has_path_from_style(const StyledElement& shape) {
  return shape.tag() == dom::Tag::path &&
         shape.style.d().text().data() != shape.element.value_of("d").data();
}

BoundingBoxes boxes_of(const StyledElement& styled, const ShapeGeometry& geometry) {
  BoundingBoxes boxes{.fill = geometry.box};
  if (styled.inherited.measures_strokes) {
    const Pen pen = pen_of(styled);
    const bool is_stroked = !styled.style.stroke().is_none() && pen.width > 0;
    boxes.stroke = united(geometry.box, is_stroked ? stroke_bounds(*geometry.path, pen) : Box{});
  }
  return boxes;
}

/// Dashes are given in the units of `pathLength`.
std::shared_ptr<const scene::Stroke> calibrated_stroke(Resources& resources,
                                                       const StyledElement& styled,
                                                       const ShapeGeometry& geometry) {
  std::shared_ptr<const scene::Stroke> stroke = stroke_of(resources, styled, geometry.box);
  if (!stroke || stroke->pen.dashes.empty()) {
    return stroke;
  }
  const double scale = path_length_scale(styled, *geometry.path);
  if (scale == 1 || scale == 0) {
    return stroke;
  }
  scene::Stroke calibrated = *stroke;
  calibrated.pen.dash_offset *= scale;
  // A pathLength of zero makes every dash endless.
  if (scale >= std::numeric_limits<float>::max()) {
    calibrated.pen.dashes.clear();
  }
  for (double& dash : calibrated.pen.dashes) {
    dash *= scale;
  }
  return std::make_shared<const scene::Stroke>(std::move(calibrated));
}

scene::Shape painted_shape(Resources& resources, const StyledElement& styled,
                           const ShapeGeometry& geometry) {
  const style::ShapeRendering rendering = styled.style.shape_rendering();
  return {
      .path = geometry.path,
      .fill = fill_of(resources, styled, geometry.box),
      .stroke = calibrated_stroke(resources, styled, geometry),
      .stroke_first = strokes_first(styled.style),
      .antialias = rendering != style::ShapeRendering::crisp_edges &&
                   rendering != style::ShapeRendering::optimize_speed,
  };
}

std::optional<scene::Node> node_if_painted(scene::Shape shape, const Box& box) {
  if (!shape.fill && !shape.stroke) {
    return std::nullopt;
  }
  return make_node(std::move(shape), box);
}

std::optional<scene::Node> with_markers(const scene::Shape& shape, const Box& box,
                                        const scene::NodePtr& markers,
                                        const style::PaintOrder& order) {
  Nodes parts;
  for (const PaintPart part : order) {
    if (part == PaintPart::markers) {
      parts.push_back(markers);
      continue;
    }
    scene::Shape one_paint = shape;
    if (part == PaintPart::fill) {
      one_paint.stroke = nullptr;
    } else {
      one_paint.fill = std::nullopt;
    }
    parts.push_back(place(node_if_painted(std::move(one_paint), box)));
  }
  return make_group(std::move(parts));
}

}  // namespace

ShapeGeometry ShapeLayout::shared_geometry(const StyledElement& shape) {
  const bool is_path = shape.tag() == dom::Tag::path;
  if (!is_path && shape.tag() != dom::Tag::polygon && shape.tag() != dom::Tag::polyline) {
    return geometry_of(shape);
  }
  const style::PathData& data = shape.style.d();
  const void* const key = is_path ? static_cast<const void*>(data.text().data()) : &shape.element;
  if (const auto known = geometries_.find(key); known != geometries_.end()) {
    return known->second.geometry;
  }
  ShapeGeometry geometry = geometry_of(shape);
  shape.count_items(geometry.path ? geometry.path->points().size() : 0);
  geometries_.emplace(key, KnownGeometry{data, geometry});
  return geometry;
}

Content ShapeLayout::lay_out(const StyledElement& shape) {
  const bool may_repeat = !resources_.references.is_empty() || has_path_from_style(shape);
  const ShapeGeometry geometry = may_repeat ? shared_geometry(shape) : geometry_of(shape);
  if (!geometry.path) {
    return {};
  }
  if (may_repeat) {
    resources_.budget.count_instances(geometry.path->points().size() / points_per_instance,
                                      shape.position());
  }
  const BoundingBoxes boxes = boxes_of(shape, geometry);
  if (shape.style.visibility() != style::Visibility::visible) {
    return {.boxes = boxes};
  }
  scene::Shape painted = painted_shape(resources_, shape, geometry);
  if (const scene::NodePtr markers = lay_out_markers(resources_, shape, geometry)) {
    return {with_markers(painted, geometry.box, markers, shape.style.paint_order()), boxes};
  }
  return {node_if_painted(std::move(painted), geometry.box), boxes};
}

}  // namespace panto::layout
