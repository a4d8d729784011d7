#include "style/properties/math.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "css/values/numeric.hpp"

namespace panto::style {
namespace {

// Far beyond the depth at which text vanishes, and near enough for the scale to stay finite.
int bounded_math_depth(std::int64_t depth) {
  constexpr std::int64_t deepest = 100;
  return static_cast<int>(std::clamp(depth, -deepest, deepest));
}

double scale_at_depth(int depth, const ScriptScales& scales) {
  if (depth <= 0) {
    return std::pow(ScriptScales::usual, depth);
  }
  return depth == 1 ? scales.script
                    : scales.script_script * std::pow(ScriptScales::usual, depth - 2);
}

std::optional<int> take_depth_increment(Reader& in) {
  if (in.take_ident("auto-add")) {
    return in.value_resolver().inherits_compact_math() ? 1 : 0;
  }
  return css::take_call(in, "add", css::take_integer);
}

}  // namespace

std::optional<int> take_math_depth(Reader& in) {
  if (const std::optional<int> increment = take_depth_increment(in)) {
    return bounded_math_depth(std::int64_t{in.value_resolver().inherited_math_depth()} +
                              *increment);
  }
  const std::optional<int> depth = css::take_integer(in);
  return depth ? std::optional(bounded_math_depth(*depth)) : std::nullopt;
}

double math_font_scale(int inherited_depth, int depth, const ScriptScales& scales) {
  return scale_at_depth(depth, scales) / scale_at_depth(inherited_depth, scales);
}

}  // namespace panto::style
