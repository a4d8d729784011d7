#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <variant>

#include "geometry/bounds.hpp"
#include "geometry/dasher.hpp"
#include "geometry/matrix.hpp"
#include "paint/cairo_geometry.hpp"
#include "paint/outliner.hpp"
#include "paint/tiling.hpp"
#include "paint/vector_painter.hpp"

namespace panto::paint {
namespace {

// In the device's pixels, which are already finer than a screen's.
constexpr double page_tolerance = 0.05;
// What reaches further from the page is cut, as Cairo and PDF readers would overflow on it.
constexpr double page_neighborhood = 16384;

}  // namespace

void VectorPainter::draw_shape(const scene::Shape& shape, const NodeInstance& instance,
                               float opacity) {
  if (shape.stroke && shape.stroke_first) {
    stroke(shape, instance, opacity);
  }
  if (shape.fill) {
    draw_with(shape.fill->paint, instance, opacity, [&] {
      set_outline(
          {*shape.path, instance.device_from_node, shape.fill->rule, nullptr, shape.antialias});
      cairo_fill(cairo_);
    });
  }
  if (shape.stroke && !shape.stroke_first) {
    stroke(shape, instance, opacity);
  }
}

void VectorPainter::stroke(const scene::Shape& shape, const NodeInstance& instance, float opacity) {
  const VisibleStroke visible(shape, instance);
  const Matrix& device_from_pen = visible.device_from_pen();
  const double scale = largest_scale(device_from_pen);
  const Pen& pen = visible.pen();
  const Box reach = device_from_pen * loose_stroke_bounds(control_bounds(visible.path()), pen);
  constexpr double flattest = 1e-6;
  const bool is_direct = is_near(reach) && cairo_can_stroke(visible.path(), pen) &&
                         smallest_scale(device_from_pen) > flattest * scale;
  if (is_direct && !pen.dashes.empty()) {
    // Whoever reads the file, Cairo included, will have to draw each dash.
    dashed(visible.path(), pen, {control_bounds(visible.path()), page_tolerance / scale}, task_);
  }

  draw_with(shape.stroke->paint, instance, opacity * visible.fade(), [&] {
    if (!is_direct) {
      set_outline({visible.path(), device_from_pen, FillRule::nonzero, &pen, shape.antialias});
      cairo_fill(cairo_);
      return;
    }
    const SavedState saved(cairo_);
    add_path(cairo_, visible.path(), device_from_pen);
    // Only the pen's shape is left to the matrix.
    const cairo_matrix_t distortion =
        to_cairo(without_translation(device_from_pen) * scaling(1 / scale, 1 / scale));
    cairo_transform(cairo_, &distortion);
    set_pen(cairo_, pen, scale);
    cairo_stroke(cairo_);
  });
}

void VectorPainter::draw_image(const scene::Image& image, const NodeInstance& instance,
                               float opacity) {
  const Bitmap& bitmap = *image.bitmap;
  const Box box =
      device_box(instance.node.content_extent, instance.device_from_node, instance.context);
  constexpr double finest_scale = 1e-3;
  if (!is_near(box) || std::max(bitmap.width(), bitmap.height()) > longest_cairo_side ||
      !(smallest_scale(instance.device_from_node) > finest_scale)) {
    const auto pixels = Plane<Pixel>::transparent(seen_part(instance), task_);
    draw_in_tiles(
        canvas_of(pixels), instance.context, page_.job,
        [&](Painter& painter, const Target& target) { painter.draw_content(instance, target); });
    cairo_set_source(cairo_, pattern_of(pixels).get());
    cairo_paint_with_alpha(cairo_, opacity);
    return;
  }

  Owned<cairo_surface_t>& surface = page_.images[&bitmap];
  if (!surface) {
    surface = make_image(bitmap.view());
  }
  const SavedState saved(cairo_);
  const cairo_matrix_t matrix = to_cairo(instance.device_from_node);
  cairo_transform(cairo_, &matrix);
  cairo_set_source_surface(cairo_, surface.get(), 0, 0);
  if (image.sampling == scene::Sampling::nearest) {
    cairo_pattern_set_filter(cairo_get_source(cairo_), CAIRO_FILTER_NEAREST);
  }
  cairo_paint_with_alpha(cairo_, opacity);
}

void VectorPainter::set_outline(const StyledPath& styled) {
  const Culling culling{inflated(to_box(area_), 1, 1), page_tolerance};
  StrokeOutliner outliner(task_);
  const Path& path = styled.pen == nullptr ? styled.path
                                           : outliner.outline(styled.path, *styled.pen,
                                                              styled.device_from_path, culling);
  cairo_set_fill_rule(cairo_, to_cairo(styled.rule));
  if (is_near(styled.device_from_path * control_bounds(path))) {
    add_path(cairo_, path, styled.device_from_path);
    return;
  }
  Polygon polygon;
  flatten(path, styled.device_from_path, culling, task_, polygon);
  clip_polygon(polygon, culling.box);
  add_polygon(cairo_, polygon);
}

/// Calls `draw` with the paint as Cairo's source.
void VectorPainter::draw_with(const scene::Paint& paint, const NodeInstance& instance,
                              float opacity, const Draw& draw) {
  opacity *= paint.opacity;
  const PixelBox area = seen_part(instance);
  if (const auto* color = std::get_if<Color>(&paint.source)) {
    cairo_set_source_rgba(cairo_, color->red, color->green, color->blue, color->alpha * opacity);
    draw();
    return;
  }

  const auto* gradient = std::get_if<std::shared_ptr<const scene::Gradient>>(&paint.source);
  Owned<cairo_pattern_t> source =
      gradient != nullptr
          ? make_gradient(**gradient, instance.device_from_node, opacity, to_box(area))
          : make_tiles(*std::get<std::shared_ptr<const scene::Pattern>>(paint.source), instance);
  const bool lacks_opacity = source && gradient == nullptr && opacity < 1;
  if (!source) {
    const auto pixels = Plane<Pixel>::transparent(area, task_);
    draw_in_tiles(canvas_of(pixels), instance.context, page_.job,
                  [&](Painter& painter, const Target& target) {
                    painter.draw_paint(paint.source, opacity, instance, {target.canvas.area},
                                       target.canvas);
                  });
    source = pattern_of(pixels);
  }
  cairo_set_source(cairo_, source.get());
  if (lacks_opacity) {
    cairo_set_source(cairo_, record(draw).get());
    cairo_paint_with_alpha(cairo_, opacity);
  } else {
    draw();
  }
}

/// Null for tiles too large or too small for Cairo.
Owned<cairo_pattern_t> VectorPainter::make_tiles(const scene::Pattern& pattern,
                                                 const NodeInstance& instance) {
  const Matrix device_from_pattern = instance.device_from_node * pattern.user_from_pattern;
  const Size scales = axis_scales(device_from_pattern);
  const Size size{pattern.tile.width * scales.width, pattern.tile.height * scales.height};
  const std::optional<Matrix> pattern_from_device = inverse(device_from_pattern);
  if (!pattern.content || !pattern_from_device || !(std::min(size.width, size.height) >= 1) ||
      !(std::max(size.width, size.height) < page_neighborhood)) {
    return nullptr;
  }
  const PixelBox box = pixels_touching(Box::from_size(size));
  const Matrix tile_from_pattern =
      scaling(box.width() / pattern.tile.width, box.height() / pattern.tile.height);
  Owned<cairo_surface_t>& tile = page_.tiles[{pattern.content.get(), pattern.tile.width,
                                              pattern.tile.height, box.width(), box.height()}];
  if (!tile) {
    const cairo_rectangle_t bounds{0, 0, 1.0 * box.width(), 1.0 * box.height()};
    tile.reset(cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &bounds));
    const Owned<cairo_t> cairo(cairo_create(tile.get()));
    VectorPainter(cairo.get(), box, page_)
        .draw_top(*pattern.content, tile_from_pattern, {tile_from_pattern});
  }

  Matrix tile_from_device = tile_from_pattern * *pattern_from_device;
  // Cairo draws nothing of a pattern whose origin is far away.
  tile_from_device.e = std::fmod(tile_from_device.e, box.width());
  tile_from_device.f = std::fmod(tile_from_device.f, box.height());
  Owned<cairo_pattern_t> source(cairo_pattern_create_for_surface(tile.get()));
  const cairo_matrix_t matrix = to_cairo(tile_from_device);
  cairo_pattern_set_matrix(source.get(), &matrix);
  cairo_pattern_set_extend(source.get(), CAIRO_EXTEND_REPEAT);
  return source;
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
