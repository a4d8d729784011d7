// From placed glyphs to scene nodes. For SVG and HTML text alike.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "layout/core/context.hpp"
#include "text/shaping.hpp"

namespace panto::layout {

// A font can make its glyphs as intricate as it likes, so their points count as further glyphs:
// a copied point for its memory, and a shared one for the time that it takes to paint.
inline constexpr std::size_t copied_points_per_glyph = 16;
inline constexpr std::size_t shared_points_per_glyph = 256;

struct PlacedGlyph {
  const text::Glyph* glyph = nullptr;
  /// From ems.
  Matrix user_from_glyph;
};

/// `user_from_pen` takes the pen's position on the line, before the glyph, from the origin.
PlacedGlyph place_glyph(const text::ShapedGlyph& shaped, const Matrix& user_from_pen);

/// What becomes of glyphs that are pictures.
enum class ColorGlyphs : std::uint8_t {
  pictures,
  /// The fill, wherever the picture is opaque.
  silhouettes,
  /// Their plain outlines, if they have any. All glyphs then make one shape.
  outlines,
};

struct TextPaint {
  std::optional<scene::Fill> fill;
  std::shared_ptr<const scene::Stroke> stroke;
  bool stroke_first = false;
  bool antialias = true;
  ColorGlyphs color_glyphs = ColorGlyphs::pictures;
};

/// The same fill and stroke in one plain colour, for a shadow.
TextPaint recolored(TextPaint paint, Color color);

/// Null for one that paints nothing.
scene::NodePtr paint_text_path(Path path, const TextPaint& paint);

/// Appends no null nodes. `where` is for messages.
void append_glyph_nodes(Context& context, std::span<const PlacedGlyph> glyphs,
                        const TextPaint& paint, Position where, std::vector<scene::NodePtr>& nodes);

}  // namespace panto::layout
