#include "animation/smil/pacing.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "animation/smil/attributes.hpp"
#include "base/number.hpp"

namespace panto::animation::smil {
namespace {

bool is_fraction(double number) {
  return number >= 0 && number <= 1;
}

std::optional<std::vector<css::CubicBezier>> parse_key_splines(std::string_view text) {
  std::vector<css::CubicBezier> splines;
  for (const std::string_view item : split_items(text)) {
    const std::vector<double> numbers = parse_numbers(item).value_or(std::vector<double>());
    if (numbers.size() != 4 || !std::ranges::all_of(numbers, is_fraction)) {
      return std::nullopt;
    }
    splines.push_back({{numbers[0], numbers[1]}, {numbers[2], numbers[3]}});
  }
  return splines;
}

/// The index of the last time that is not after `fraction`, among the first `count`.
std::size_t last_key_reached(const std::vector<double>& times, std::size_t count, double fraction) {
  const auto first = times.begin();
  return static_cast<std::size_t>(
      std::upper_bound(first + 1, first + static_cast<std::ptrdiff_t>(count), fraction) - first -
      1);
}

/// Which of `count` equal parts holds `fraction`. The nudge keeps 0.3 / 0.9 out of the part before.
std::size_t even_part_at(double fraction, std::size_t count) {
  constexpr double nudge = 1e-9;
  return std::min(static_cast<std::size_t>(fraction * static_cast<double>(count) + nudge),
                  count - 1);
}

}  // namespace

void Pacing::pace(std::span<const double> distances) {
  const double total = std::accumulate(distances.begin(), distances.end(), 0.0);
  if (!std::isnormal(total)) {
    return;
  }
  key_times = {0};
  for (const double distance : distances) {
    key_times.push_back(key_times.back() + distance / total);
  }
  key_times.back() = 1;
}

Leg Pacing::leg_at(double fraction) const {
  const std::size_t legs = value_count - 1;
  Leg leg;
  if (key_times.empty()) {
    leg.index = even_part_at(fraction, legs);
    leg.progress = fraction * static_cast<double>(legs) - static_cast<double>(leg.index);
  } else {
    leg.index = last_key_reached(key_times, legs, fraction);
    const double span = key_times[leg.index + 1] - key_times[leg.index];
    leg.progress = span > 0 ? (fraction - key_times[leg.index]) / span : 1;
  }
  leg.progress = std::clamp(leg.progress, 0.0, 1.0);
  if (mode == CalcMode::spline) {
    leg.progress = css::ease(splines[leg.index], leg.progress);
  }
  return leg;
}

std::size_t Pacing::step_at(double fraction) const {
  return key_times.empty() ? even_part_at(fraction, value_count)
                           : last_key_reached(key_times, value_count, fraction);
}

CalcMode read_calc_mode(const dom::Element& element, CalcMode fallback, Task& task) {
  const std::optional<std::size_t> mode =
      read_choice(element, "calcMode", {"discrete", "linear", "paced", "spline"}, task);
  return mode ? static_cast<CalcMode>(*mode) : fallback;
}

std::optional<Pacing> read_pacing(const dom::Element& element, CalcMode mode,
                                  std::size_t value_count, Task& task) {
  Pacing pacing{mode, value_count};
  if (const std::optional<dom::Attribute> times = element.attribute("keyTimes");
      times && mode != CalcMode::paced) {
    pacing.key_times = parse_fractions(times->value).value_or(std::vector<double>());
    if (pacing.key_times.size() != value_count) {
      return reject(*times, "is not one number from 0 to 1 for each value", task);
    }
    const bool must_reach_one = mode != CalcMode::discrete && value_count > 1;
    if (!std::ranges::is_sorted(pacing.key_times) || pacing.key_times.front() != 0 ||
        (must_reach_one && pacing.key_times.back() != 1)) {
      return reject(*times, "does not rise from 0 to 1", task);
    }
  }
  if (mode == CalcMode::spline) {
    const dom::Attribute splines =
        element.attribute("keySplines")
            .value_or(dom::Attribute{"keySplines", "", element.position()});
    pacing.splines = parse_key_splines(splines.value).value_or(std::vector<css::CubicBezier>());
    if (pacing.splines.size() + 1 != value_count) {
      return reject(splines, "is not four numbers from 0 to 1 for each pair of values", task);
    }
  }
  return pacing;
}

std::optional<std::vector<double>> parse_fractions(std::string_view text) {
  std::vector<double> fractions;
  for (const std::string_view item : split_items(text)) {
    const std::optional<double> number = parse_number(item);
    if (!number || !is_fraction(*number)) {
      return std::nullopt;
    }
    fractions.push_back(*number);
  }
  return fractions;
}

}  // namespace panto::animation::smil
