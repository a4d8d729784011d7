// Characters to positioned glyphs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "geometry/point.hpp"
#include "text/bidi.hpp"
#include "text/font_set.hpp"

namespace panto::text {

/// How glyphs stand on their line. A vertical line is shaped as a horizontal one that the caller
/// then turns a quarter clockwise, so upright glyphs are those that it must turn back.
enum class Orientation : std::uint8_t { horizontal, mixed, upright };

enum class Caps : std::uint8_t { normal, small, all_small };

struct ShapingStyle {
  const FontList* fonts = nullptr;
  /// Pixels to the em.
  double size = 16;
  /// The last for a tag wins.
  std::vector<Feature> features;
  /// A BCP 47 tag, or empty.
  std::string language;
  Orientation orientation = Orientation::horizontal;
  /// Made from smaller capitals where a font has none of its own.
  Caps caps = Caps::normal;
  bool may_synthesize_caps = true;
  /// In pixels, after each cluster and each word separator.
  double letter_spacing = 0;
  double word_spacing = 0;
  /// Whether full-width punctuation closes up to its like.
  bool trims_punctuation = true;

  bool operator==(const ShapingStyle&) const = default;
};

struct ShapedGlyph {
  /// Lives as long as the font set.
  const Font* font = nullptr;
  GlyphId id = 0;
  /// The index in the whole text of the first character of the glyph's cluster.
  std::uint32_t cluster = 0;
  /// Pixels to the em: the style's size, but for synthetic capitals and adjusted web fonts.
  double size = 0;
  /// Along the line, in pixels, spacing included.
  double advance = 0;
  /// From the pen to the glyph's origin, in the line's space. For an upright glyph the pen is on
  /// the central baseline, and otherwise on the alphabetic one.
  Point offset;
  /// Whether the glyph is turned a quarter anticlockwise about its origin.
  bool upright = false;
  bool is_right_to_left = false;
  bool is_from_web_font = false;
};

/// Shapes the characters of `text` from `start` up to `end`, which share a style and a direction;
/// the rest is context for joining. Each cluster takes the first font that has all of it, and one
/// that none has gets a warning at `where`. The glyphs come from left to right.
std::vector<ShapedGlyph> shape(std::u32string_view text, std::size_t start, std::size_t end,
                               Direction direction, const ShapingStyle& style, Task& task,
                               Position where = {});

}  // namespace panto::text
