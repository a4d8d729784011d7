// The values of the properties that lay out and decorate text.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

enum class TextTransform : std::uint8_t { none, capitalize, uppercase, lowercase, full_width };
constexpr std::string_view keywords_of(TextTransform) {
  return "none capitalize uppercase lowercase full-width";
}

enum class TextRendering : std::uint8_t {
  automatic,
  optimize_speed,
  optimize_legibility,
  geometric_precision
};
constexpr std::string_view keywords_of(TextRendering) {
  return "auto optimizeSpeed optimizeLegibility geometricPrecision";
}

enum class Direction : std::uint8_t { ltr, rtl };
constexpr std::string_view keywords_of(Direction) {
  return "ltr rtl";
}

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

enum class TextAnchor : std::uint8_t { start, middle, end };
constexpr std::string_view keywords_of(TextAnchor) {
  return "start middle end";
}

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

enum class BaselineShiftKeyword : std::uint8_t { baseline, sub, super };
constexpr std::string_view keywords_of(BaselineShiftKeyword) {
  return "baseline sub super";
}
using BaselineShift = OrKeyword<Length, BaselineShiftKeyword>;

enum class VerticalAlignKeyword : std::uint8_t {
  baseline,
  sub,
  super,
  text_top,
  text_bottom,
  middle,
  top,
  bottom
};
constexpr std::string_view keywords_of(VerticalAlignKeyword) {
  return "baseline sub super text-top text-bottom middle top bottom";
}
using VerticalAlign = OrKeyword<Length, VerticalAlignKeyword>;

/// `preserve_spaces` is what `xml:space="preserve"` means.
enum class WhiteSpaceCollapse : std::uint8_t {
  collapse,
  preserve,
  preserve_breaks,
  preserve_spaces,
  break_spaces
};
constexpr std::string_view keywords_of(WhiteSpaceCollapse) {
  return "collapse preserve preserve-breaks preserve-spaces break-spaces";
}

enum class TextWrapMode : std::uint8_t { wrap, nowrap };
constexpr std::string_view keywords_of(TextWrapMode) {
  return "wrap nowrap";
}

enum class OverflowWrap : std::uint8_t { normal, break_word, anywhere };
constexpr std::string_view keywords_of(OverflowWrap) {
  return "normal break-word anywhere";
}

enum class WordBreak : std::uint8_t { normal, break_all, keep_all, break_word };
constexpr std::string_view keywords_of(WordBreak) {
  return "normal break-all keep-all break-word";
}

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

enum class TextOverflow : std::uint8_t { clip, ellipsis };
constexpr std::string_view keywords_of(TextOverflow) {
  return "clip ellipsis";
}

enum class DecorationLine : std::uint8_t { underline, overline, line_through, blink };
constexpr std::string_view keywords_of(DecorationLine) {
  return "underline overline line-through blink";
}

enum class DecorationStyle : std::uint8_t { solid, double_line, dotted, dashed, wavy };
constexpr std::string_view keywords_of(DecorationStyle) {
  return "solid double dotted dashed wavy";
}

enum class ThicknessKeyword : std::uint8_t { automatic, from_font };
constexpr std::string_view keywords_of(ThicknessKeyword) {
  return "auto from-font";
}
using DecorationThickness = OrKeyword<Length, ThicknessKeyword>;

std::optional<Length> take_spacing(Reader& in);
/// Rounded to 0, 90, 180 or 270 degrees.
std::optional<Angle> take_glyph_orientation(Reader& in);
std::optional<KeywordSet<DecorationLine>> take_decoration_lines(Reader& in);

}  // namespace panto::style
