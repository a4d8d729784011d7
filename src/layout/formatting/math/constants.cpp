#include "layout/formatting/math/constants.hpp"

namespace panto::layout {

MathConstants::MathConstants(const CssBox& box)
    : font_(text::first_available_font(*box.text_style().shaping.fonts)),
      metrics_(box.text_style().metrics),
      em_(box.text_style().shaping.size),
      is_compact_(box.style().math_style() == style::MathStyle::compact) {}

double MathConstants::operator[](text::MathConstant constant) const {
  const std::optional<double> own =
      font_ != nullptr ? text::math_constant(*font_, constant) : std::nullopt;
  if (!own) {
    return fallback(constant);
  }
  return constant == text::MathConstant::radical_degree_bottom_raise_percent ? *own : *own * em_;
}

// For a font without a MATH table. Those for scripts are Chromium's, which are not the
// specification's: files record the sizes that it measured.
double MathConstants::fallback(text::MathConstant constant) const {
  using enum text::MathConstant;
  const double rule = metrics_.underline_thickness;
  const double x_height = metrics_.x_height;
  switch (constant) {
    case fraction_rule_thickness:
    case fraction_numerator_gap_min:
    case fraction_denominator_gap_min:
    case overbar_extra_ascender:
    case underbar_extra_descender:
    case radical_rule_thickness:
    case radical_extra_ascender:
      return rule;
    case fraction_num_display_style_gap_min:
    case fraction_denom_display_style_gap_min:
    case stack_gap_min:
    case overbar_vertical_gap:
    case underbar_vertical_gap:
      return 3 * rule;
    case stack_display_style_gap_min:
      return 7 * rule;
    case radical_vertical_gap:
      return 1.25 * rule;
    case radical_display_style_vertical_gap:
      return rule + x_height / 4;
    case radical_kern_before_degree:
      return em_ * 5 / 18;
    case radical_kern_after_degree:
      return -em_ * 10 / 18;
    case radical_degree_bottom_raise_percent:
      return 0.6;
    case superscript_shift_up:
    case superscript_shift_up_cramped:
      return x_height;
    case axis_height:
    case accent_base_height:
    case subscript_baseline_drop_min:
    case superscript_baseline_drop_max:
      return x_height / 2;
    case subscript_shift_down:
      return x_height / 3;
    case superscript_bottom_min:
      return x_height / 4;
    case subscript_top_max:
    case superscript_bottom_max_with_subscript:
      return x_height * 4 / 5;
    case sub_superscript_gap_min:
    case space_after_script:
      return em_ / 5;
    default:
      return 0;
  }
}

}  // namespace panto::layout
