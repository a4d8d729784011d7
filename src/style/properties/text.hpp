// The values of the properties that lay out and decorate text.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

PANTO_KEYWORD_ENUM(TextTransform, none, capitalize, uppercase, lowercase, full_width);

enum class TextRendering : std::uint8_t {
  automatic,
  optimize_speed,
  optimize_legibility,
  geometric_precision
};
constexpr std::string_view keywords_of(TextRendering) {
  return "auto optimizeSpeed optimizeLegibility geometricPrecision";
}

PANTO_KEYWORD_ENUM(Direction, ltr, rtl);

enum class UnicodeBidi : std::uint8_t {
  normal,
  embed,
  isolate,
  bidi_override,
  isolate_override,
  plaintext
};
constexpr std::string_view keywords_of(UnicodeBidi) {
  return "normal embed isolate|-webkit-isolate bidi-override isolate-override plaintext";
}

/// SVG 1.1's values are other spellings (CSS Writing Modes 4, section 3.2.1).
enum class WritingMode : std::uint8_t {
  horizontal_tb,
  vertical_rl,
  vertical_lr,
  sideways_rl,
  sideways_lr
};
constexpr std::string_view keywords_of(WritingMode) {
  return "horizontal-tb|lr|lr-tb|rl|rl-tb vertical-rl|tb|tb-rl vertical-lr sideways-rl sideways-lr";
}

enum class TextOrientation : std::uint8_t { mixed, upright, sideways };
constexpr std::string_view keywords_of(TextOrientation) {
  return "mixed upright sideways|sideways-right";
}

PANTO_KEYWORD_ENUM(TextAnchor, start, middle, end);

/// For `dominant-baseline` and `alignment-baseline`.
enum class Baseline : std::uint8_t {
  automatic,
  baseline,
  alphabetic,
  ideographic,
  middle,
  central,
  mathematical,
  hanging,
  before_edge,
  text_before_edge,
  after_edge,
  text_after_edge,
  use_script,
  no_change,
  reset_size
};
constexpr std::string_view keywords_of(Baseline) {
  return "auto baseline alphabetic ideographic middle central mathematical hanging before-edge "
         "text-before-edge|text-top after-edge text-after-edge|text-bottom use-script no-change "
         "reset-size";
}

PANTO_KEYWORD_ENUM(BaselineShiftKeyword, baseline, sub, super);
using BaselineShift = OrKeyword<Length, BaselineShiftKeyword>;

PANTO_KEYWORD_ENUM(VerticalAlignKeyword, baseline, sub, super, text_top, text_bottom, middle, top,
                   bottom);
using VerticalAlign = OrKeyword<Length, VerticalAlignKeyword>;

/// `preserve_spaces` is what `xml:space="preserve"` means.
PANTO_KEYWORD_ENUM(WhiteSpaceCollapse, collapse, preserve, preserve_breaks, preserve_spaces,
                   break_spaces);

PANTO_KEYWORD_ENUM(TextWrapMode, wrap, nowrap);

PANTO_KEYWORD_ENUM(OverflowWrap, normal, break_word, anywhere);

PANTO_KEYWORD_ENUM(WordBreak, normal, break_all, keep_all, break_word);

/// The last three also align blocks, as HTML's `align` and `<center>` do.
enum class TextAlign : std::uint8_t {
  start,
  end,
  left,
  right,
  center,
  justify,
  block_left,
  block_right,
  block_center
};
constexpr std::string_view keywords_of(TextAlign) {
  return "start end left right center justify -webkit-left -webkit-right -webkit-center";
}

PANTO_KEYWORD_ENUM(TextOverflow, clip, ellipsis);

PANTO_KEYWORD_ENUM(DecorationLine, underline, overline, line_through, blink);

enum class DecorationStyle : std::uint8_t { solid, double_line, dotted, dashed, wavy };
constexpr std::string_view keywords_of(DecorationStyle) {
  return "solid double dotted dashed wavy";
}

PANTO_KEYWORD_ENUM(ThicknessKeyword, automatic, from_font);
using DecorationThickness = OrKeyword<Length, ThicknessKeyword>;

std::optional<Length> take_spacing(Reader& in);
/// Rounded to 0, 90, 180 or 270 degrees.
std::optional<Angle> take_glyph_orientation(Reader& in);
std::optional<KeywordSet<DecorationLine>> take_decoration_lines(Reader& in);

}  // namespace panto::style
