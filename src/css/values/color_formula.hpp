#pragma once

#include <functional>
#include <string>

#include "css/values/color_space.hpp"

namespace panto::css {

/// A colour function with `currentcolor` somewhere inside.
struct ColorFormula {
  std::function<SpaceColor(panto::Color current)> evaluate;
  /// As it was written.
  std::string text;
};

}  // namespace panto::css
