// The values of the properties that lay out and decorate text.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

PANTO_KEYWORD_ENUM(TextTransform, none, capitalize, uppercase, lowercase, full_width, math_auto);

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

PANTO_KEYWORD_ENUM(TextWrapStyle, automatic, balance, stable, pretty);

PANTO_KEYWORD_ENUM(LineBreak, automatic, loose, normal, strict, anywhere, after_white_space);

PANTO_KEYWORD_ENUM(Hyphens, none, manual, automatic);

PANTO_KEYWORD_ENUM(TextSpacingTrim, normal, space_all, space_first, trim_start);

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
  block_center,
  /// These two compute to one of the others.
  match_parent,
  center_by_default
};
constexpr std::string_view keywords_of(TextAlign) {
  return "start end left right center justify -webkit-left -webkit-right -webkit-center "
         "match-parent|-webkit-match-parent -internal-center";
}

PANTO_KEYWORD_ENUM(TextAlignLast, automatic, start, end, left, right, center, justify);

enum class TextJustify : std::uint8_t { automatic, none, inter_word, inter_character };
constexpr std::string_view keywords_of(TextJustify) {
  return "auto none inter-word inter-character|distribute";
}

PANTO_KEYWORD_ENUM(TextOverflow, clip, ellipsis);

PANTO_KEYWORD_ENUM(DecorationLine, underline, overline, line_through, blink);

enum class DecorationStyle : std::uint8_t { solid, double_line, dotted, dashed, wavy };
constexpr std::string_view keywords_of(DecorationStyle) {
  return "solid double dotted dashed wavy";
}

PANTO_KEYWORD_ENUM(ThicknessKeyword, automatic, from_font);
using DecorationThickness = OrKeyword<Length, ThicknessKeyword>;

PANTO_KEYWORD_ENUM(SkipInk, automatic, none, all);

PANTO_KEYWORD_ENUM(UnderlinePosition, automatic, from_font, under, left, right);

PANTO_KEYWORD_ENUM(EmphasisFill, filled, open);
PANTO_KEYWORD_ENUM(EmphasisShape, dot, circle, double_circle, triangle, sesame);

struct EmphasisStyle {
  EmphasisFill fill = EmphasisFill::filled;
  /// Without one, it depends on the writing mode.
  std::optional<EmphasisShape> shape;
  /// Stands in place of the other two.
  std::optional<std::string> text;

  bool operator==(const EmphasisStyle&) const = default;
};

PANTO_KEYWORD_ENUM(EmphasisPosition, over, under, right, left);

std::optional<Length> take_spacing(Reader& in);
/// Rounded to 0, 90, 180 or 270 degrees.
std::optional<Angle> take_glyph_orientation(Reader& in);
std::optional<KeywordSet<DecorationLine>> take_decoration_lines(Reader& in);
std::optional<KeywordSet<UnderlinePosition>> take_underline_position(Reader& in);
std::optional<EmphasisStyle> take_emphasis_style(Reader& in);
std::optional<KeywordSet<EmphasisPosition>> take_emphasis_position(Reader& in);

std::string serialize(const EmphasisStyle& style);

}  // namespace panto::style
