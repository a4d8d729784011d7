// CSS Easing Functions Level 2. SMIL's `keySplines` are cubic Béziers too.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "css/values/reader.hpp"
#include "panto/geometry.hpp"

namespace panto::css {

/// Straight lines through points whose x never falls. With no points, the identity.
struct LinearEasing {
  std::vector<Point> points;

  bool operator==(const LinearEasing&) const = default;
};

/// From (0, 0) to (1, 1). Both x are between 0 and 1.
struct CubicBezier {
  Point first;
  Point second;

  bool operator==(const CubicBezier&) const = default;
};

enum class StepPosition : std::uint8_t { jump_start, jump_end, jump_none, jump_both };

struct Steps {
  int count = 1;
  StepPosition position = StepPosition::jump_end;

  bool operator==(const Steps&) const = default;
};

/// The default is `linear`.
using Easing = std::variant<LinearEasing, CubicBezier, Steps>;

/// Which value a step has at the very moment of its jump: the specification's "before flag".
enum class StepSide : std::uint8_t { before, after };

double ease(const Easing& easing, double progress, StepSide side = StepSide::after);
double ease(const CubicBezier& curve, double progress);

std::optional<Easing> take_easing(Reader& in);
std::string serialize(const Easing& easing);

}  // namespace panto::css
