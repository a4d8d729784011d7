// Subscripts, superscripts and prescripts (MathML Core, sections 3.4.1 and 3.4.3).
#include <algorithm>
#include <cstddef>
#include <vector>

#include "layout/formatting/math/constants.hpp"
#include "layout/formatting/math/schemata.hpp"

namespace panto::layout {
namespace {

struct ScriptPair {
  std::optional<MathBox> sub;
  std::optional<MathBox> super;
  bool is_before_base = false;

  double width() const { return std::max(sub ? sub->width : 0, super ? super->width : 0); }
};

// From the base's baseline to those of its scripts.
struct ScriptShifts {
  double down = 0;
  double up = 0;
};

std::vector<ScriptPair> lay_out_script_pairs(LayoutState& state, const MathNode& node) {
  const auto script = [&](std::size_t index) {
    return lay_out_math_node(state, node.children[index]);
  };
  if (node.children.size() == 2 && node.tag() != dom::Tag::math_mmultiscripts) {
    const bool is_above = node.tag() == dom::Tag::math_msup || node.tag() == dom::Tag::math_mover;
    return {is_above ? ScriptPair{.super = script(1)} : ScriptPair{.sub = script(1)}};
  }
  std::vector<ScriptPair> pairs;
  bool is_before_base = false;
  for (std::size_t index = 1; index + 1 < node.children.size();) {
    if (node.tag() == dom::Tag::math_mmultiscripts &&
        node.children[index].tag() == dom::Tag::math_mprescripts) {
      is_before_base = true;
      ++index;
    } else {
      pairs.push_back({script(index), script(index + 1), is_before_base});
      index += 2;
    }
  }
  return pairs;
}

ScriptShifts shifts_of_pair(const CssBox& box, const MathBox& base, const ScriptPair& pair) {
  using enum text::MathConstant;
  const MathConstants constants(box);
  ScriptShifts shifts;
  if (pair.sub) {
    shifts.down =
        std::max({constants[subscript_shift_down], pair.sub->ascent - constants[subscript_top_max],
                  base.descent + constants[subscript_baseline_drop_min]});
  }
  if (pair.super) {
    const bool is_cramped = box.style().math_shift() == style::MathStyle::compact;
    shifts.up =
        std::max({constants[is_cramped ? superscript_shift_up_cramped : superscript_shift_up],
                  pair.super->descent + constants[superscript_bottom_min],
                  base.ascent - constants[superscript_baseline_drop_max]});
  }
  if (pair.sub && pair.super) {
    const double bottom = shifts.up - pair.super->descent;
    const double gap = bottom + shifts.down - pair.sub->ascent;
    const double lack = std::max(0.0, constants[sub_superscript_gap_min] - gap);
    const double rise =
        std::clamp(constants[superscript_bottom_max_with_subscript] - bottom, 0.0, lack);
    shifts.up += rise;
    shifts.down += lack - rise;
  }
  return shifts;
}

}  // namespace

MathBox lay_out_scripts(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  const MathBox base = lay_out_math_node(state, node.children.front(), stretch);
  const std::vector<ScriptPair> pairs = lay_out_script_pairs(state, node);
  const double space = MathConstants(node.box)[text::MathConstant::space_after_script];
  ScriptShifts shifts;
  double before_base = 0;
  for (const ScriptPair& pair : pairs) {
    const ScriptShifts own = shifts_of_pair(node.box, base, pair);
    shifts = {std::max(shifts.down, own.down), std::max(shifts.up, own.up)};
    before_base += pair.is_before_base ? space + pair.width() : 0;
  }

  MathBox scripted;
  scripted.enclose(base, {before_base, 0});
  const auto add = [&](const std::optional<MathBox>& script, Point origin) {
    if (script) {
      scripted.enclose(*script, origin);
    }
  };
  double prescript_end = 0;
  double postscript_start = before_base + base.width;
  // A subscript tucks in under a slanted operator.
  const double tuck = std::min(base.width, base.italic_correction);
  for (const ScriptPair& pair : pairs) {
    if (pair.is_before_base) {
      prescript_end += space + pair.width();
      add(pair.sub, {prescript_end - pair.sub->width, shifts.down});
      add(pair.super, {prescript_end - pair.super->width, -shifts.up});
    } else {
      add(pair.sub, {postscript_start - tuck, shifts.down});
      add(pair.super, {postscript_start, -shifts.up});
      postscript_start = scripted.width += space;
    }
  }
  return scripted;
}

}  // namespace panto::layout
