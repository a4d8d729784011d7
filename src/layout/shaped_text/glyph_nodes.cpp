#include "layout/shaped_text/glyph_nodes.hpp"

#include <utility>

#include "geometry/matrix.hpp"
#include "geometry/shapes.hpp"
#include "layout/core/nodes.hpp"

namespace panto::layout {
namespace {

void append_unless_null(scene::NodePtr node, std::vector<scene::NodePtr>& nodes) {
  if (node) {
    nodes.push_back(std::move(node));
  }
}

bool is_drawn_in_color(const text::Glyph& glyph, const TextPaint& paint) {
  return glyph.color && paint.color_glyph_mode != ColorGlyphMode::outlines;
}

scene::NodePtr paint_color_glyph(const SampledElement& owner, const PlacedGlyph& placed,
                                 const TextPaint& paint, ColorGlyphCache& cache) {
  if (!paint.fill) {
    return nullptr;
  }
  const text::Glyph& glyph = *placed.glyph;
  owner.task().spend(Limit::glyphs, glyph.color->complexity / shared_points_per_glyph,
                     owner.position());
  const Color* plain = std::get_if<Color>(&paint.fill->paint.source);
  const Color text_color = plain != nullptr ? *plain : Color{0, 0, 0, 1};
  scene::NodePtr node = cache.node_of(*glyph.color, text_color, owner.position(), owner.task());
  scene::Effects effects{.opacity = paint.fill->paint.opacity};
  if (paint.color_glyph_mode == ColorGlyphMode::in_color) {
    return place(std::move(node), placed.user_from_glyph, std::move(effects));
  }
  effects.masks.push_back({std::move(node), glyph.bounds, MaskType::alpha});
  return place(paint_text_path(rectangle_path(glyph.bounds), {.fill = scene::Fill{{text_color}}}),
               placed.user_from_glyph, std::move(effects));
}

/// The painter can then draw a glyph once for all the places that it appears in.
scene::NodePtr paint_shared_outline(const SampledElement& owner, const PlacedGlyph& placed,
                                    const TextPaint& paint) {
  const text::Glyph& glyph = *placed.glyph;
  if (const std::size_t excess = glyph.outline->points().size() / shared_points_per_glyph) {
    owner.task().spend(Limit::glyphs, excess, owner.position());
  }
  return place(make_node({.path = glyph.outline, .fill = paint.fill, .antialias = paint.antialias},
                         glyph.bounds),
               placed.user_from_glyph);
}

}  // namespace

PlacedGlyph place_glyph(const text::ShapedGlyph& shaped, const Matrix& user_from_pen) {
  const double size = shaped.size;
  const Matrix pen_from_glyph = shaped.upright
                                    ? Matrix{0, -size, size, 0, shaped.offset.x, shaped.offset.y}
                                    : Matrix{size, 0, 0, size, shaped.offset.x, shaped.offset.y};
  return {&shaped.font->glyph(shaped.id), user_from_pen * pen_from_glyph};
}

TextPaint recolored(TextPaint paint, Color color) {
  if (paint.fill) {
    paint.fill->paint = {color};
  }
  if (paint.stroke) {
    scene::Stroke stroke = *paint.stroke;
    stroke.paint = {color};
    paint.stroke = std::make_shared<const scene::Stroke>(std::move(stroke));
  }
  paint.color_glyph_mode = ColorGlyphMode::silhouettes;
  return paint;
}

scene::NodePtr paint_text_path(Path path, const TextPaint& paint) {
  if (path.is_empty() || (!paint.fill && !paint.stroke)) {
    return nullptr;
  }
  return place(make_node(scene::Shape{std::make_shared<const Path>(std::move(path)), paint.fill,
                                      paint.stroke, paint.stroke_first, paint.antialias}));
}

void append_glyph_nodes(const SampledElement& owner, std::span<const PlacedGlyph> glyphs,
                        const TextPaint& paint, ColorGlyphCache& color_glyphs,
                        std::vector<scene::NodePtr>& nodes) {
  // Strokes and paint servers are defined in user space, so those glyphs are copied into it.
  const bool shares_outlines = !paint.stroke &&
                               paint.color_glyph_mode != ColorGlyphMode::outlines && paint.fill &&
                               std::holds_alternative<Color>(paint.fill->paint.source);
  Path joined;
  for (const PlacedGlyph& placed : glyphs) {
    const text::Glyph& glyph = *placed.glyph;
    if (is_drawn_in_color(glyph, paint)) {
      append_unless_null(paint_color_glyph(owner, placed, paint, color_glyphs), nodes);
    } else if (glyph.outline && shares_outlines) {
      append_unless_null(paint_shared_outline(owner, placed, paint), nodes);
    } else if (glyph.outline) {
      owner.task().spend(Limit::glyphs, glyph.outline->points().size() / copied_points_per_glyph,
                         owner.position());
      joined.append(*glyph.outline, placed.user_from_glyph);
    }
  }
  append_unless_null(paint_text_path(std::move(joined), paint), nodes);
}

}  // namespace panto::layout
