#include "plain_svg/transfer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "base/strings.hpp"

namespace panto::plain_svg {
namespace {

using Levels = scene::fe::ComponentTransfer::Table;

constexpr double top_level = 255;
constexpr std::size_t most_fitted_values = 32;

/// `function` goes from a level to a level.
template <class Function>
bool gives(const Levels& levels, double tolerance, const Function& function) {
  for (std::size_t level = 0; level < levels.size(); ++level) {
    const double value = std::clamp(function(static_cast<double>(level)), 0.0, top_level);
    if (std::abs(value - levels[level]) > tolerance) {
      return false;
    }
  }
  return true;
}

/// The line through the first and last levels that are not clamped.
std::optional<Tag> linear_function(const Levels& levels, std::string_view name) {
  const auto is_free = [](int value) { return value > 0 && value < top_level; };
  const auto first = std::ranges::find_if(levels, is_free) - levels.begin();
  const auto last = levels.rend() - std::find_if(levels.rbegin(), levels.rend(), is_free) - 1;
  if (first >= last) {
    return std::nullopt;
  }
  const double slope = (levels[last] - levels[first]) / static_cast<double>(last - first);
  const double intercept = levels[first] - slope * static_cast<double>(first);
  if (!gives(levels, 1, [&](double level) { return slope * level + intercept; })) {
    return std::nullopt;
  }
  const Precision precision(1e-4);
  return Tag(name)
      .set("type", "linear")
      .set_unless("slope", precision.text(slope), "1")
      .set_unless("intercept", precision.text(intercept / top_level), "0");
}

Tag listed_function(std::string_view name, std::string_view type,
                    const std::vector<double>& values) {
  std::string list;
  for (const double value : values) {
    list += concat(list.empty() ? "" : " ", fraction_text(value / top_level));
  }
  return Tag(name).set("type", type).set("tableValues", list);
}

/// The values at `count` even steps, of which the first lies at `start`.
std::vector<double> sampled(const Levels& levels, std::size_t count, double start, double step) {
  std::vector<double> values;
  for (std::size_t index = 0; index < count; ++index) {
    values.push_back(levels.at(std::lround(start + step * static_cast<double>(index))));
  }
  return values;
}

// Filter Effects Level 1, section 9.7.
Tag transfer_function(const Levels& levels, std::string_view name) {
  if (std::optional<Tag> line = linear_function(levels, name)) {
    return std::move(*line);
  }
  for (std::size_t count = 1; count <= most_fitted_values; ++count) {
    const double step = top_level / static_cast<double>(count);
    const auto interval_of = [&](double level) {
      return std::min(static_cast<std::size_t>(level / top_level * count), count - 1);
    };
    const std::vector<double> steps = sampled(levels, count, step / 2, step);
    if (gives(levels, 0, [&](double level) { return steps[interval_of(level)]; })) {
      return listed_function(name, "discrete", steps);
    }
    const std::vector<double> knots = sampled(levels, count + 1, 0, step);
    if (gives(levels, 1, [&](double level) {
          const std::size_t index = interval_of(level);
          return std::lerp(knots[index], knots[index + 1], level / step - index);
        })) {
      return listed_function(name, "table", knots);
    }
  }
  return listed_function(name, "table", {levels.begin(), levels.end()});
}

}  // namespace

Tag component_transfer_tag(const scene::fe::ComponentTransfer& transfer) {
  constexpr std::array<std::string_view, 4> names{"feFuncR", "feFuncG", "feFuncB", "feFuncA"};
  Tag tag("feComponentTransfer");
  for (std::size_t channel = 0; channel < names.size(); ++channel) {
    const Levels& levels = (*transfer.tables)[channel];
    if (!gives(levels, 0, [](double level) { return level; })) {
      tag.add(transfer_function(levels, names[channel]));
    }
  }
  return tag;
}

}  // namespace panto::plain_svg
