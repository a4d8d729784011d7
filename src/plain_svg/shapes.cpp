#include "plain_svg/shapes.hpp"

#include <memory>
#include <utility>
#include <variant>
#include <vector>

#include "geometry/bounds.hpp"
#include "geometry/dasher.hpp"
#include "geometry/matrix.hpp"
#include "geometry/stroker.hpp"
#include "plain_svg/geometry.hpp"

namespace panto::plain_svg {
namespace {

bool has_gradient(const scene::Shape& shape) {
  const auto is_gradient = [](const scene::Paint& paint) {
    return std::holds_alternative<std::shared_ptr<const scene::Gradient>>(paint.source);
  };
  return (shape.fill && is_gradient(shape.fill->paint)) ||
         (shape.stroke && is_gradient(shape.stroke->paint));
}

/// Readers measure curves and stray moves in their own ways, but agree on a path that has neither.
std::optional<Box> certain_object_box(const Path& path) {
  const Box box = fill_bounds(path);
  return box == control_bounds(path) ? std::optional(box) : std::nullopt;
}

Path stroke_outline(const Path& path, const Pen& pen, const Space& space, Task& task) {
  // Each piece of a flattened curve takes room, so this is as coarse as the painter's own.
  constexpr double steps_of_tolerance = 8;
  const Culling culling{space.box, space.precision.step() * steps_of_tolerance};
  Path outline;
  Stroker(task).stroke(pen.dashes.empty() ? path : dashed(path, pen, culling, task), pen, culling,
                       outline);
  return outline;
}

}  // namespace

scene::Shape with_scaling_stroke(scene::Shape shape, const Matrix& host_from_user) {
  if (!shape.stroke || !shape.stroke->non_scaling) {
    return shape;
  }
  constexpr double nearly_round = 1 - 1e-6;
  const double scale = largest_scale(host_from_user);
  if (smallest_scale(host_from_user) > scale * nearly_round) {
    scene::Stroke stroke{shape.stroke->paint, shape.stroke->pen};
    stroke.pen.width /= scale;
    stroke.pen.dash_offset /= scale;
    for (double& dash : stroke.pen.dashes) {
      dash /= scale;
    }
    shape.stroke = std::make_shared<const scene::Stroke>(std::move(stroke));
  }
  return shape;
}

Graphic ShapeWriter::write(const scene::Shape& original, const Space& space) {
  const scene::Shape shape = with_scaling_stroke(original, space.host_from_user);
  if (!shape.stroke || !(shape.stroke->non_scaling || (shape.stroke_first && shape.fill) ||
                         shape.stroke->pen.join == LineJoin::miter_clip)) {
    return write_plainly(shape, space);
  }
  std::vector<Graphic> parts;
  parts.push_back(write_stroke(shape, space));
  if (shape.fill) {
    parts.insert(
        shape.stroke_first ? parts.end() : parts.begin(),
        write_plainly({.path = shape.path, .fill = shape.fill, .antialias = shape.antialias},
                      space));
  }
  return Graphic::group_of(std::move(parts), space, context_);
}

Graphic ShapeWriter::write_plainly(const scene::Shape& shape, const Space& space) {
  Tag tag = geometry_of(*shape.path);
  tag.style() = paints_.style_of(
      shape, space, has_gradient(shape) ? certain_object_box(*shape.path) : std::nullopt);
  return Graphic(std::move(tag));
}

Graphic ShapeWriter::write_stroke(const scene::Shape& shape, const Space& space) {
  scene::Shape line{.path = shape.path, .stroke = shape.stroke, .antialias = shape.antialias};
  if (!shape.stroke->non_scaling) {
    return shape.stroke->pen.join == LineJoin::miter_clip
               ? write_own_stroke(*line.path, line, space)
               : write_plainly(line, space);
  }
  // The path is moved into a space that has the host's scale, and stroked there.
  const Matrix pen_from_user = without_translation(space.host_from_user);
  const Matrix user_from_pen = inverse(pen_from_user).value_or(Matrix{});
  line.stroke = std::make_shared<const scene::Stroke>(
      scene::Stroke{moved_paint(shape.stroke->paint, pen_from_user), shape.stroke->pen});
  Graphic graphic =
      write_own_stroke(pen_from_user * *shape.path, line, space.within(user_from_pen));
  graphic.transform(user_from_pen);
  return graphic;
}

/// Strokes `path` in place of the shape's own.
Graphic ShapeWriter::write_own_stroke(const Path& path, const scene::Shape& shape,
                                      const Space& space) {
  const scene::Stroke& stroke = *shape.stroke;
  if (stroke.pen.join != LineJoin::miter_clip) {
    Tag tag = geometry_tag(path, stroking_precision(path, space.precision), context_.task);
    tag.style() = paints_.style_of(shape, space);
    return Graphic(std::move(tag));
  }
  Tag tag = geometry_tag(stroke_outline(path, stroke.pen, space, context_.task), space.precision,
                         context_.task);
  tag.style() =
      paints_.style_of({.fill = scene::Fill{stroke.paint}, .antialias = shape.antialias}, space);
  return Graphic(std::move(tag));
}

Tag ShapeWriter::geometry_of(const Path& path) {
  const Usage& usage = context_.survey.of(path);
  const auto write_out = [&] {
    const Precision precision = output_.finer(usage.scale);
    return geometry_tag(path, usage.is_stroked ? stroking_precision(path, precision) : precision,
                        context_.task);
  };
  if (!usage.is_shared()) {
    return write_out();
  }
  std::string& href = shared_paths_[&path];
  if (href.empty()) {
    href = context_.definitions.define(write_out());
  }
  return Tag("use").set("xlink:href", href);
}

}  // namespace panto::plain_svg
