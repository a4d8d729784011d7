// <mfrac> (MathML Core, section 3.3.2).
#include <algorithm>

#include "layout/formatting/math/constants.hpp"
#include "layout/formatting/math/schemata.hpp"

namespace panto::layout {
namespace {

// From the fraction's baseline to those of its parts.
struct FractionShifts {
  double up = 0;
  double down = 0;
};

FractionShifts shifts_around_bar(const MathConstants& constants, const MathBox& numerator,
                                 const MathBox& denominator, double thickness) {
  using enum text::MathConstant;
  const double gap_above =
      constants.by_style(fraction_numerator_gap_min, fraction_num_display_style_gap_min);
  const double gap_below =
      constants.by_style(fraction_denominator_gap_min, fraction_denom_display_style_gap_min);
  const double least_up =
      constants.by_style(fraction_numerator_shift_up, fraction_numerator_display_style_shift_up);
  const double least_down = constants.by_style(fraction_denominator_shift_down,
                                               fraction_denominator_display_style_shift_down);
  const double axis = constants[axis_height];
  return {std::max(least_up, axis + thickness / 2 + gap_above + numerator.descent),
          std::max(least_down, thickness / 2 + gap_below + denominator.ascent - axis)};
}

FractionShifts shifts_of_stack(const MathConstants& constants, const MathBox& numerator,
                               const MathBox& denominator) {
  using enum text::MathConstant;
  const double up = constants.by_style(stack_top_shift_up, stack_top_display_style_shift_up);
  const double down =
      constants.by_style(stack_bottom_shift_down, stack_bottom_display_style_shift_down);
  const double gap = up - numerator.descent + down - denominator.ascent;
  const double lack =
      std::max(0.0, constants.by_style(stack_gap_min, stack_display_style_gap_min) - gap);
  return {up + lack / 2, down + lack / 2};
}

}  // namespace

MathBox lay_out_fraction(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  const MathBox numerator = lay_out_math_node(state, node.children[0], stretch);
  const MathBox denominator = lay_out_math_node(state, node.children[1]);
  const MathConstants constants(node.box);
  const double usual = constants[text::MathConstant::fraction_rule_thickness];
  const double thickness =
      std::max(0.0, read_math_length(node.box, "linethickness", usual).value_or(usual));
  const FractionShifts shifts =
      thickness > 0 ? shifts_around_bar(constants, numerator, denominator, thickness)
                    : shifts_of_stack(constants, numerator, denominator);

  const double width = std::max(numerator.width, denominator.width);
  MathBox fraction;
  fraction.enclose(numerator, {(width - numerator.width) / 2, -shifts.up});
  fraction.enclose(denominator, {(width - denominator.width) / 2, shifts.down});
  fraction.place(bar_of(node.box, {width, thickness}),
                 {0, -constants[text::MathConstant::axis_height]});
  fraction.ascent = std::max(0.0, fraction.ascent);
  fraction.descent = std::max(0.0, fraction.descent);
  return fraction;
}

}  // namespace panto::layout
