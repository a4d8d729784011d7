// OpenType's MATH table. Lengths are in ems, with y downwards.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "geometry/point.hpp"
#include "text/font.hpp"

namespace panto::text {

/// In the order of the MathConstants table.
enum class MathConstant : std::uint8_t {
  script_percent_scale_down,
  script_script_percent_scale_down,
  delimited_sub_formula_min_height,
  display_operator_min_height,
  math_leading,
  axis_height,
  accent_base_height,
  flattened_accent_base_height,
  subscript_shift_down,
  subscript_top_max,
  subscript_baseline_drop_min,
  superscript_shift_up,
  superscript_shift_up_cramped,
  superscript_bottom_min,
  superscript_baseline_drop_max,
  sub_superscript_gap_min,
  superscript_bottom_max_with_subscript,
  space_after_script,
  upper_limit_gap_min,
  upper_limit_baseline_rise_min,
  lower_limit_gap_min,
  lower_limit_baseline_drop_min,
  stack_top_shift_up,
  stack_top_display_style_shift_up,
  stack_bottom_shift_down,
  stack_bottom_display_style_shift_down,
  stack_gap_min,
  stack_display_style_gap_min,
  stretch_stack_top_shift_up,
  stretch_stack_bottom_shift_down,
  stretch_stack_gap_above_min,
  stretch_stack_gap_below_min,
  fraction_numerator_shift_up,
  fraction_numerator_display_style_shift_up,
  fraction_denominator_shift_down,
  fraction_denominator_display_style_shift_down,
  fraction_numerator_gap_min,
  fraction_num_display_style_gap_min,
  fraction_rule_thickness,
  fraction_denominator_gap_min,
  fraction_denom_display_style_gap_min,
  skewed_fraction_horizontal_gap,
  skewed_fraction_vertical_gap,
  overbar_vertical_gap,
  overbar_rule_thickness,
  overbar_extra_ascender,
  underbar_vertical_gap,
  underbar_rule_thickness,
  underbar_extra_descender,
  radical_vertical_gap,
  radical_display_style_vertical_gap,
  radical_rule_thickness,
  radical_extra_ascender,
  radical_kern_before_degree,
  radical_kern_after_degree,
  radical_degree_bottom_raise_percent
};

/// Nothing for a font without the table. A percentage comes as a fraction of one.
std::optional<double> math_constant(const Font& font, MathConstant constant);

enum class StretchAxis : std::uint8_t { horizontal, vertical };

/// One glyph, or several that are drawn as one.
struct GlyphAssembly {
  struct Part {
    GlyphId id = 0;
    Point origin;
  };

  std::vector<Part> parts;
  double advance = 0;
  /// Of the ink, or for parts that are stacked, of their advances.
  double ascent = 0;
  double descent = 0;
  double italic_correction = 0;
};

/// The first of a glyph's size variants that reaches `size`, or else the largest.
GlyphAssembly size_variant(const Font& font, GlyphId id, StretchAxis axis, double size);
/// The same, but built from parts where no variant is large enough (MathML Core, section 5.3.2).
/// It has at most `most_assembly_parts`, and may then fall short.
GlyphAssembly stretch_glyph(const Font& font, GlyphId id, StretchAxis axis, double size);

inline constexpr unsigned most_assembly_parts = 1024;

/// Every glyph that those two functions may read in place of this one.
std::vector<GlyphId> stretched_forms(const Font& font, GlyphId id);

/// The letter's form among the Mathematical Alphanumeric Symbols (MathML Core, appendix C.1), or
/// else the character itself.
char32_t to_math_italic(char32_t character);

}  // namespace panto::text
