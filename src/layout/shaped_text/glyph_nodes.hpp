// From placed glyphs to scene nodes. For SVG and HTML text alike.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "layout/core/nodes.hpp"
#include "layout/core/styled_element.hpp"
#include "layout/shaped_text/color_glyphs.hpp"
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

/// What becomes of colour glyphs.
enum class ColorGlyphMode : std::uint8_t {
  in_color,
  /// The fill, wherever the glyph is opaque.
  silhouettes,
  /// Their plain outlines, if they have any. All glyphs then make one shape.
  outlines,
};

struct TextPaint {
  std::optional<scene::Fill> fill;
  std::shared_ptr<const scene::Stroke> stroke;
  bool stroke_first = false;
  bool antialias = true;
  ColorGlyphMode color_glyph_mode = ColorGlyphMode::in_color;
};

/// The same fill and stroke in one plain colour, for a shadow.
TextPaint recolored(TextPaint paint, Color color);

/// Null for one that paints nothing.
scene::NodePtr paint_text_path(Path path, const TextPaint& paint);

/// `owner` is the element whose text it is.
void append_glyph_nodes(const SampledElement& owner, std::span<const PlacedGlyph> glyphs,
                        const TextPaint& paint, ColorGlyphCache& color_glyphs, Nodes& nodes);

}  // namespace panto::layout
