// Which values an animation is between: `calcMode`, `keyTimes` and `keySplines`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/task.hpp"
#include "css/values/easing.hpp"
#include "dom/element.hpp"

namespace panto::animation::smil {

enum class CalcMode : std::uint8_t { discrete, linear, paced, spline };

/// A place between one value and the next.
struct Leg {
  std::size_t index = 0;
  double progress = 0;
};

struct Pacing {
  CalcMode mode = CalcMode::linear;
  /// At least one.
  std::size_t value_count = 1;
  /// One for each value; empty for even steps.
  std::vector<double> key_times;
  std::vector<css::CubicBezier> splines;

  /// For `paced`: sets the times from the distance between each value and the next.
  void pace(std::span<const double> distances);

  /// Needs two values or more.
  Leg leg_at(double fraction) const;
  /// The value that holds, where the animation is discrete.
  std::size_t step_at(double fraction) const;
};

CalcMode read_calc_mode(const dom::Element& element, CalcMode fallback, Task& task);
/// Nothing, with a warning, where the lists do not fit `value_count` values.
std::optional<Pacing> read_pacing(const dom::Element& element, CalcMode mode,
                                  std::size_t value_count, Task& task);

/// Numbers from 0 to 1 between semicolons.
std::optional<std::vector<double>> parse_fractions(std::string_view text);

}  // namespace panto::animation::smil
