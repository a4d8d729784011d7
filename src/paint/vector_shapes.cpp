#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <variant>

#include "geometry/bounds.hpp"
#include "geometry/curve.hpp"
#include "geometry/dasher.hpp"
#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "paint/outliner.hpp"
#include "paint/tiling.hpp"
#include "paint/vector_painter.hpp"

namespace panto::paint {
namespace {

// In the device's pixels, which are already finer than a screen's.
constexpr double page_tolerance = 0.05;
// What reaches further from the page is cut, as Cairo and PDF readers would overflow on it.
constexpr double page_neighborhood = 16384;

/// Finds whether any segment has no length, and so may be a subpath that only its caps show.
struct DotFinder {
  bool is_first = true;
  bool has_dot = false;

  void move(Point /*to*/) { is_first = true; }
  void line(Point from, Point to) {
    has_dot = has_dot || (is_first && from == to);
    is_first = false;
  }
  void cubic(const Cubic& curve) { line(curve.start, curve.end); }
  void close(Point from, Point to) { line(from, to); }
};

bool leaves_dots(const Path& path, const Pen& pen) {
  DotFinder finder;
  if (pen.cap != LineCap::butt) {
    walk(path, finder);
    // PDF readers drop the square caps of a dash without length.
    for (std::size_t index = 0; index < pen.dashes.size(); index += 2) {
      finder.has_dot = finder.has_dot || pen.dashes[index] == 0;
    }
  }
  return finder.has_dot;
}

Path path_around(const Polygon& polygon) {
  Path path;
  for (std::size_t index = 0; index < polygon.ends.size(); ++index) {
    const std::span<const Point> contour = polygon.contour(index);
    path.move_to(contour.front());
    for (const Point point : contour.subspan(1)) {
      path.line_to(point);
    }
  }
  return path;
}

const scene::Pattern* pattern_in(const scene::Paint& paint) {
  const auto* pattern = std::get_if<std::shared_ptr<const scene::Pattern>>(&paint.source);
  return pattern != nullptr ? pattern->get() : nullptr;
}

/// The matrix to the device from the tile that holds all of a shape, if one does. Design tools fill
/// a shape with a picture in this way.
std::optional<Matrix> sole_tile(const scene::Pattern& pattern, const NodeInstance& instance) {
  const std::optional<Matrix> pattern_from_user = inverse(pattern.user_from_pattern);
  const scene::Extent& extent = instance.node.content_extent;
  if (!pattern_from_user || extent.host_outset > 0) {
    return std::nullopt;
  }
  const Size size = pattern.tile;
  const Box box = *pattern_from_user * extent.box;
  const Point origin{std::floor(box.center().x / size.width) * size.width,
                     std::floor(box.center().y / size.height) * size.height};
  const Matrix device_from_pattern = instance.device_from_node * pattern.user_from_pattern;
  const double slack = page_tolerance / largest_scale(device_from_pattern);
  const Box tile = Box::from_size(origin.x, origin.y, size.width, size.height);
  return inflated(tile, slack, slack).contains(box)
             ? std::optional(device_from_pattern * translation(origin))
             : std::nullopt;
}

}  // namespace

bool keeps_circles(const Matrix& matrix) {
  constexpr double nearly_round = 0.999;
  return smallest_scale(matrix) > nearly_round * largest_scale(matrix);
}

void VectorPainter::draw_shape(const scene::Shape& shape, const NodeInstance& instance,
                               float opacity) {
  if (try_fill_and_stroke(shape, instance, opacity)) {
    return;
  }
  if (shape.stroke && shape.stroke_first) {
    draw_stroke(shape, instance, opacity);
  }
  if (shape.fill) {
    draw_path({*shape.path, instance.device_from_node, shape.fill->rule}, shape.fill->paint,
              instance, opacity);
  }
  if (shape.stroke && !shape.stroke_first) {
    draw_stroke(shape, instance, opacity);
  }
}

void VectorPainter::draw_stroke(const scene::Shape& shape, const NodeInstance& instance,
                                float opacity) {
  const VisibleStroke visible(shape, instance);
  draw_path({visible.path(), visible.device_from_pen(), FillRule::nonzero, &visible.pen()},
            shape.stroke->paint, instance, opacity * visible.fade());
}

/// Saves writing the path twice.
bool VectorPainter::try_fill_and_stroke(const scene::Shape& shape, const NodeInstance& instance,
                                        float opacity) {
  if (!shape.fill || !shape.stroke || shape.stroke_first) {
    return false;
  }
  const auto* fill = std::get_if<Color>(&shape.fill->paint.source);
  const auto* stroke = std::get_if<Color>(&shape.stroke->paint.source);
  if (fill == nullptr || stroke == nullptr) {
    return false;
  }
  const VisibleStroke visible(shape, instance);
  const StyledPath styled{visible.path(), visible.device_from_pen(), shape.fill->rule,
                          &visible.pen()};
  const Color inside = faded(*fill, shape.fill->paint.opacity * opacity);
  const Color line = faded(*stroke, shape.stroke->paint.opacity * opacity * visible.fade());
  if (inside.alpha <= 0 || line.alpha < 1 || !keeps_circles(styled.device_from_path) ||
      !is_plain_stroke(styled)) {
    return false;
  }
  surface_.fill_and_stroke(styled, inside, line);
  return true;
}

void VectorPainter::draw_image(const scene::Image& image, const NodeInstance& instance,
                               float opacity) {
  const Bitmap& bitmap = *image.bitmap;
  const Box box =
      device_box(instance.node.content_extent, instance.device_from_node, instance.context);
  constexpr double finest_scale = 1e-3;
  if (is_near(box) && std::max(bitmap.width(), bitmap.height()) <= longest_image_side &&
      smallest_scale(instance.device_from_node) > finest_scale) {
    surface_.draw_image(image, instance.device_from_node, opacity);
  } else {
    draw_as_pixels(instance, opacity);
  }
}

void VectorPainter::draw_path(const StyledPath& styled, const scene::Paint& paint,
                              const NodeInstance& instance, float opacity) {
  const PixelBox area = seen_part(instance);
  const auto* color = std::get_if<Color>(&paint.source);
  if (area.is_empty() || opacity * paint.opacity * (color != nullptr ? color->alpha : 1) <= 0) {
    return;
  }
  if (pattern_in(paint) != nullptr && opacity * paint.opacity < 1) {
    // Readers disagree on how opacity applies to a pattern.
    surface_.draw_layer(to_box(area), opacity * paint.opacity, BlendMode::normal,
                        [&] { draw_path(styled, {paint.source}, instance, 1); });
    return;
  }
  const std::optional<Brush> brush = brush_for(paint, instance, opacity);
  if (!brush) {
    draw_within(styled, to_box(area), [&] { draw_paint(paint, instance, opacity); });
  } else if (styled.pen != nullptr && is_plain_stroke(styled)) {
    surface_.draw_path(styled, *brush);
  } else {
    with_outline(styled, [&](const StyledPath& outline) { surface_.draw_path(outline, *brush); });
  }
}

/// Over all of a shape's box, for a paint that is no brush. A pattern is opaque.
void VectorPainter::draw_paint(const scene::Paint& paint, const NodeInstance& instance,
                               float opacity) {
  const PixelBox area = seen_part(instance);
  const scene::Pattern* pattern = pattern_in(paint);
  if (pattern != nullptr && pattern->content && !blends_with_backdrop(*pattern->content)) {
    if (const std::optional<Matrix> device_from_tile = sole_tile(*pattern, instance)) {
      VectorPainter(surface_, area, job_, Role::paint)
          .draw_top(*pattern->content, *device_from_tile, {*device_from_tile});
      return;
    }
  }
  const auto pixels = Plane<Pixel>::transparent(area, task_);
  draw_in_tiles(canvas_of(pixels), instance.context, job_,
                [&](Painter& painter, const Target& target) {
                  painter.draw_paint(paint.source, opacity * paint.opacity, instance,
                                     {target.canvas.area}, target.canvas);
                });
  draw_pixels(pixels, 1);
}

std::optional<Brush> VectorPainter::brush_for(const scene::Paint& paint,
                                              const NodeInstance& instance, float opacity) {
  opacity *= paint.opacity;
  if (const auto* color = std::get_if<Color>(&paint.source)) {
    return Brush{*color, opacity};
  }
  if (const scene::Pattern* pattern = pattern_in(paint)) {
    std::optional<Tiles> tiles = opacity == 1 ? tiles_for(*pattern, instance) : std::nullopt;
    return tiles ? std::optional(Brush{std::move(*tiles)}) : std::nullopt;
  }
  const PlacedGradient placed{std::get<std::shared_ptr<const scene::Gradient>>(paint.source).get(),
                              instance.device_from_node, to_box(seen_part(instance))};
  return surface_.can_paint(placed) ? std::optional(Brush{placed, opacity}) : std::nullopt;
}

/// Nothing for tiles that are too large or too small, or that do not repeat within the shape.
std::optional<Tiles> VectorPainter::tiles_for(const scene::Pattern& pattern,
                                              const NodeInstance& instance) {
  const Matrix device_from_pattern = instance.device_from_node * pattern.user_from_pattern;
  const Size scales = axis_scales(device_from_pattern);
  const Size size{pattern.tile.width * scales.width, pattern.tile.height * scales.height};
  const std::optional<Matrix> pattern_from_device = inverse(device_from_pattern);
  if (!pattern.content || !pattern_from_device || !(std::min(size.width, size.height) >= 1) ||
      !(std::max(size.width, size.height) < page_neighborhood) ||
      blends_with_backdrop(*pattern.content) || sole_tile(pattern, instance)) {
    return std::nullopt;
  }
  const PixelBox box = pixels_touching(Box::from_size(size));
  const Matrix tile_from_pattern =
      scaling(box.width() / pattern.tile.width, box.height() / pattern.tile.height);
  Matrix tile_from_device = tile_from_pattern * *pattern_from_device;
  // Cairo and some readers draw nothing of a pattern whose origin is far away.
  tile_from_device.e = std::fmod(tile_from_device.e, box.width());
  tile_from_device.f = std::fmod(tile_from_device.f, box.height());
  const std::optional<Matrix> device_from_tile = inverse(tile_from_device);
  if (!device_from_tile) {
    return std::nullopt;
  }
  const scene::Node* content = pattern.content.get();
  return Tiles{{content, pattern.tile.width, pattern.tile.height, box.width(), box.height()},
               to_box(box).size(),
               *device_from_tile,
               [this, content, box, tile_from_pattern] {
                 VectorPainter(surface_, box, job_, Role::paint)
                     .draw_top(*content, tile_from_pattern, {tile_from_pattern});
               }};
}

/// Whether a page strokes the path as SVG does. If so, its dashes are spent.
bool VectorPainter::is_plain_stroke(const StyledPath& styled) {
  constexpr double flattest = 1e-6;
  const Pen& pen = *styled.pen;
  const Box bounds = control_bounds(styled.path);
  const double scale = largest_scale(styled.device_from_path);
  if (!is_near(styled.device_from_path * loose_stroke_bounds(bounds, pen)) ||
      pen.join == LineJoin::miter_clip || leaves_dots(styled.path, pen) ||
      !(smallest_scale(styled.device_from_path) > flattest * scale)) {
    return false;
  }
  if (!pen.dashes.empty()) {
    // Whoever reads the file, Cairo included, will have to draw each dash.
    dashed(styled.path, pen, {bounds, page_tolerance / scale}, task_);
  }
  return true;
}

/// Calls `use` with a path that has no pen and lies near the page, unless nothing is left of it.
void VectorPainter::with_outline(const StyledPath& styled,
                                 const std::function<void(const StyledPath&)>& use) {
  const Culling culling{inflated(to_box(area_), 1, 1), page_tolerance};
  std::optional<StrokeOutliner> outliner;
  const Path& path = styled.pen == nullptr
                         ? styled.path
                         : outliner.emplace(task_).outline(styled.path, *styled.pen,
                                                           styled.device_from_path, culling);
  if (path.is_empty()) {
    return;
  }
  if (is_near(styled.device_from_path * control_bounds(path))) {
    use({path, styled.device_from_path, styled.rule});
    return;
  }
  Polygon polygon;
  flatten(path, styled.device_from_path, culling, task_, polygon);
  clip_polygon(polygon, culling.box);
  if (!polygon.ends.empty()) {
    use({path_around(polygon), {}, styled.rule});
  }
}

PixelBox VectorPainter::seen_part(const NodeInstance& instance) const {
  return intersected(
      pixels_reached(instance.node.content_extent, instance.device_from_node, instance.context),
      area_);
}

bool VectorPainter::is_near(const Box& box) const {
  return inflated(to_box(area_), page_neighborhood, page_neighborhood).contains(box);
}

}  // namespace panto::paint
