// Underscripts and overscripts (MathML Core, section 3.4.2).
#include <algorithm>

#include "layout/formatting/math/constants.hpp"
#include "layout/formatting/math/schemata.hpp"

namespace panto::layout {
namespace {

bool stretches_horizontally(const MathNode& node) {
  return node.stretches(text::StretchAxis::horizontal);
}

// How a script stands off the edge of its base.
struct ScriptSpacing {
  /// To its baseline.
  double shift = 0;
  /// Beyond its far edge.
  double extra = 0;
};

ScriptSpacing overscript_spacing(const MathNode& node, const MathBox& base, const MathBox& over) {
  using enum text::MathConstant;
  const MathConstants constants(node.box);
  if (node.children.front().is_large_operator()) {
    return {std::max(constants[upper_limit_baseline_rise_min],
                     constants[upper_limit_gap_min] + over.descent)};
  }
  if (stretches_horizontally(node.children.front())) {
    return {std::max(constants[stretch_stack_top_shift_up],
                     constants[stretch_stack_gap_above_min] + over.descent)};
  }
  const double gap = read_math_boolean(node.box, "accent").value_or(false)
                         ? std::max(0.0, constants[accent_base_height] - base.ascent)
                         : constants[overbar_vertical_gap];
  return {gap + over.descent, constants[overbar_extra_ascender]};
}

ScriptSpacing underscript_spacing(const MathNode& node, const MathBox& under) {
  using enum text::MathConstant;
  const MathConstants constants(node.box);
  if (node.children.front().is_large_operator()) {
    return {std::max(constants[lower_limit_baseline_drop_min],
                     constants[lower_limit_gap_min] + under.ascent)};
  }
  if (stretches_horizontally(node.children.front())) {
    return {std::max(constants[stretch_stack_bottom_shift_down],
                     constants[stretch_stack_gap_below_min] + under.ascent)};
  }
  const bool is_accent = read_math_boolean(node.box, "accentunder").value_or(false);
  return {(is_accent ? 0 : constants[underbar_vertical_gap]) + under.ascent,
          constants[underbar_extra_descender]};
}

}  // namespace

MathBox lay_out_under_over(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  const MathNode& base_node = node.children.front();
  if (base_node.is_operator() && base_node.properties.movablelimits &&
      node.box.style().math_style() == style::MathStyle::compact) {
    return lay_out_scripts(state, node, stretch);
  }
  const StretchTarget target = stretch_target_among(state, node, text::StretchAxis::horizontal);
  const auto lay_out = [&](const MathNode& child) {
    return lay_out_math_node(state, child,
                             stretches_horizontally(child) ? Stretch(target) : std::nullopt);
  };
  const MathBox base = stretch ? lay_out_math_node(state, base_node, stretch) : lay_out(base_node);
  const bool has_under = node.tag() != dom::Tag::math_mover;
  const bool has_over = node.tag() != dom::Tag::math_munder;
  const MathBox under = has_under ? lay_out(node.children[1]) : MathBox{};
  const MathBox over = has_over ? lay_out(node.children.back()) : MathBox{};

  const double middle = std::max({base.width, under.width, over.width}) / 2;
  MathBox stack;
  stack.enclose(base, {middle - base.width / 2, 0});
  if (has_under) {
    const ScriptSpacing spacing = underscript_spacing(node, under);
    stack.enclose(under, {middle - under.width / 2, base.descent + spacing.shift});
    stack.descent += spacing.extra;
  }
  if (has_over) {
    const ScriptSpacing spacing = overscript_spacing(node, base, over);
    stack.enclose(over, {middle - over.width / 2, -base.ascent - spacing.shift});
    stack.ascent += spacing.extra;
  }
  return stack;
}

}  // namespace panto::layout
