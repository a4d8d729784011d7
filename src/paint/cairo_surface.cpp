#include "paint/cairo_surface.hpp"

#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "paint/cairo_geometry.hpp"

namespace panto::paint {
namespace {

cairo_operator_t operator_for(BlendMode mode) {
  // In the order of BlendMode.
  constexpr std::array operators{CAIRO_OPERATOR_OVER,        CAIRO_OPERATOR_MULTIPLY,
                                 CAIRO_OPERATOR_SCREEN,      CAIRO_OPERATOR_OVERLAY,
                                 CAIRO_OPERATOR_DARKEN,      CAIRO_OPERATOR_LIGHTEN,
                                 CAIRO_OPERATOR_COLOR_DODGE, CAIRO_OPERATOR_COLOR_BURN,
                                 CAIRO_OPERATOR_HARD_LIGHT,  CAIRO_OPERATOR_SOFT_LIGHT,
                                 CAIRO_OPERATOR_DIFFERENCE,  CAIRO_OPERATOR_EXCLUSION,
                                 CAIRO_OPERATOR_HSL_HUE,     CAIRO_OPERATOR_HSL_SATURATION,
                                 CAIRO_OPERATOR_HSL_COLOR,   CAIRO_OPERATOR_HSL_LUMINOSITY,
                                 CAIRO_OPERATOR_ADD};
  static_assert(operators.size() == static_cast<std::size_t>(BlendMode::plus_lighter) + 1);
  return operators.at(static_cast<std::size_t>(mode));
}

void attach_bytes(cairo_surface_t* surface, const char* type, std::string bytes) {
  auto owned = std::make_unique<std::string>(std::move(bytes));
  require_success(cairo_surface_set_mime_data(
      surface, type, reinterpret_cast<const unsigned char*>(owned->data()), owned->size(),
      [](void* closure) { std::default_delete<std::string>{}(static_cast<std::string*>(closure)); },
      owned.get()));
  std::ignore = owned.release();
}

/// Cairo neither turns a JPEG nor reads its profile.
bool is_plain_jpeg(const ImageFile& file) {
  return file.format == ImageFile::Format::jpeg && file.upright_from_stored == Matrix{} &&
         file.icc_profile.empty();
}

}  // namespace

CairoSurface::CairoSurface(cairo_t* cairo)
    : cairo_(cairo), type_(cairo_surface_get_type(cairo_get_target(cairo))) {}

bool CairoSurface::can_paint(const PlacedGradient& gradient) const {
  return make_gradient(*gradient.gradient, gradient.device_from_user, 1, gradient.area) != nullptr;
}

bool CairoSurface::can_show(const scene::GlyphRun& run, bool is_stroked) const {
  return (type_ == CAIRO_SURFACE_TYPE_PDF || type_ == CAIRO_SURFACE_TYPE_PS) && !is_stroked &&
         run.typeface.is_embeddable;
}

void CairoSurface::draw_path(const StyledPath& styled, const Brush& brush) {
  set_brush(brush);
  add_path(cairo_, styled.path, styled.device_from_path);
  if (styled.pen == nullptr) {
    cairo_set_fill_rule(cairo_, to_cairo(styled.rule));
    cairo_fill(cairo_);
    return;
  }
  const SavedState saved(cairo_);
  // Only the pen's shape is left to the matrix.
  const double scale = largest_scale(styled.device_from_path);
  const cairo_matrix_t distortion =
      to_cairo(without_translation(styled.device_from_path) * scaling(1 / scale, 1 / scale));
  cairo_transform(cairo_, &distortion);
  set_pen(cairo_, *styled.pen, scale);
  cairo_stroke(cairo_);
}

void CairoSurface::fill_and_stroke(const StyledPath& styled, const Color& fill,
                                   const Color& stroke) {
  draw_path({styled.path, styled.device_from_path, styled.rule}, {fill});
  draw_path(styled, {stroke});
}

void CairoSurface::draw_pixels(const Plane<Pixel>& pixels, float opacity) {
  cairo_set_source(cairo_, pattern_of(pixels).get());
  cairo_paint_with_alpha(cairo_, opacity);
}

void CairoSurface::draw_image(const scene::Image& image, const Matrix& device_from_image,
                              float opacity) {
  Owned<cairo_surface_t>& surface = images_[image.bitmap.get()];
  if (!surface) {
    surface = make_image(image.bitmap->view());
    if (image.file && is_plain_jpeg(*image.file)) {
      const std::string& bytes = image.file->bytes;
      attach_bytes(surface.get(), CAIRO_MIME_TYPE_JPEG, bytes);
      // PostScript repeats an image that has no name.
      attach_bytes(surface.get(), CAIRO_MIME_TYPE_UNIQUE_ID,
                   concat("panto-", std::to_string(bytes.size()), "-",
                          std::to_string(std::hash<std::string>{}(bytes))));
    }
  }
  const SavedState saved(cairo_);
  const cairo_matrix_t matrix = to_cairo(device_from_image);
  cairo_transform(cairo_, &matrix);
  cairo_set_source_surface(cairo_, surface.get(), 0, 0);
  if (image.sampling == scene::Sampling::nearest) {
    cairo_pattern_set_filter(cairo_get_source(cairo_), CAIRO_FILTER_NEAREST);
  }
  cairo_paint_with_alpha(cairo_, opacity);
}

void CairoSurface::show_text(const scene::GlyphRun& run, const Matrix& device_from_node,
                             const std::optional<Brush>& fill,
                             const std::optional<GlyphStroke>& /*stroke*/) {
  if (fill || type_ == CAIRO_SURFACE_TYPE_PDF) {
    set_brush(fill.value_or(Brush{Color{0, 0, 0, 1}}));
    font_.show(cairo_, run, device_from_node, fill.has_value());
  }
}

void CairoSurface::draw_clipped(const StyledPath& clip, const Draw& draw) {
  const SavedState saved(cairo_);
  cairo_set_fill_rule(cairo_, to_cairo(clip.rule));
  add_path(cairo_, clip.path, clip.device_from_path);
  cairo_clip(cairo_);
  draw();
}

void CairoSurface::draw_layer(const Box& area, float opacity, BlendMode mode, const Draw& draw) {
  const Owned<cairo_pattern_t> layer = record(draw);
  const SavedState saved(cairo_);
  clip_to(area);
  cairo_set_source(cairo_, layer.get());
  cairo_set_operator(cairo_, operator_for(mode));
  cairo_paint_with_alpha(cairo_, opacity);
}

void CairoSurface::draw_masked(const Box& area, MaskType /*type*/, const Draw& draw_mask,
                               const Draw& draw) {
  const Owned<cairo_pattern_t> mask = record(draw_mask);
  const Owned<cairo_pattern_t> layer = record(draw);
  const SavedState saved(cairo_);
  clip_to(area);
  cairo_set_source(cairo_, layer.get());
  cairo_mask(cairo_, mask.get());
}

Owned<cairo_pattern_t> CairoSurface::record(const Draw& draw) {
  cairo_push_group(cairo_);
  try {
    draw();
  } catch (...) {
    // The context may be the caller's, who gets it back as it was.
    cairo_pattern_destroy(cairo_pop_group(cairo_));
    throw;
  }
  return Owned<cairo_pattern_t>(cairo_pop_group(cairo_));
}

/// Formats without transparency rasterise all that is painted with it.
void CairoSurface::clip_to(const Box& area) {
  cairo_rectangle(cairo_, area.left, area.top, area.width(), area.height());
  cairo_clip(cairo_);
}

void CairoSurface::set_brush(const Brush& brush) {
  const auto make_solid = [&](const Color& color) {
    return Owned<cairo_pattern_t>(
        cairo_pattern_create_rgba(color.red, color.green, color.blue, color.alpha * brush.opacity));
  };
  const auto make_shaded = [&](const PlacedGradient& placed) {
    return make_gradient(*placed.gradient, placed.device_from_user, brush.opacity, placed.area);
  };
  const Owned<cairo_pattern_t> source = std::visit(
      Overloaded{make_solid, make_shaded, [this](const Tiles& tiles) { return make_tiles(tiles); }},
      brush.source);
  cairo_set_source(cairo_, source.get());
}

Owned<cairo_pattern_t> CairoSurface::make_tiles(const Tiles& tiles) {
  Owned<cairo_surface_t>& tile = tiles_[tiles.key];
  if (!tile) {
    const cairo_rectangle_t bounds{0, 0, tiles.size.width, tiles.size.height};
    tile.reset(cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &bounds));
    const Owned<cairo_t> cairo(cairo_create(tile.get()));
    cairo_t* const outer = std::exchange(cairo_, cairo.get());
    try {
      tiles.draw();
    } catch (...) {
      cairo_ = outer;
      throw;
    }
    cairo_ = outer;
    require_success(cairo_status(cairo.get()));
  }
  Owned<cairo_pattern_t> source(cairo_pattern_create_for_surface(tile.get()));
  const cairo_matrix_t matrix = to_cairo(inverse(tiles.device_from_tile).value_or(Matrix{}));
  cairo_pattern_set_matrix(source.get(), &matrix);
  cairo_pattern_set_extend(source.get(), CAIRO_EXTEND_REPEAT);
  return source;
}

Owned<cairo_pattern_t> pattern_of(const Plane<Pixel>& plane) {
  Owned<cairo_pattern_t> pattern(cairo_pattern_create_for_surface(make_image(plane.view()).get()));
  const cairo_matrix_t matrix = to_cairo(translation(-plane.box().left, -plane.box().top));
  cairo_pattern_set_matrix(pattern.get(), &matrix);
  return pattern;
}

}  // namespace panto::paint
