// The properties of MathML Core, section 4.
#pragma once

#include <optional>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

/// For `math-style` and `math-shift`.
PANTO_KEYWORD_ENUM(MathStyle, normal, compact);

/// A math font's `scriptPercentScaleDown` and `scriptScriptPercentScaleDown`, as fractions.
struct ScriptScales {
  static constexpr double usual = 0.71;

  double script = usual;
  double script_script = usual * usual;
};

std::optional<int> take_math_depth(Reader& in);

/// The factor by which `font-size: math` follows a change of `math-depth` (section 4.5).
double math_font_scale(int inherited_depth, int depth, const ScriptScales& scales);

}  // namespace panto::style
