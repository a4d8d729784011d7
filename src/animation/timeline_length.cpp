#include "animation/timeline_length.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>

namespace panto::animation {
namespace {

constexpr double milliseconds_per_second = 1000;
constexpr double longest_common_period = 60 * milliseconds_per_second;

}  // namespace

void TimelineLength::add_end(double time) {
  last_end_ = std::max(last_end_, time);
}

void TimelineLength::add_period(double period) {
  longest_period_ = std::max(longest_period_, period);
  const double milliseconds = std::max(std::round(period * milliseconds_per_second), 1.0);
  if (std::max(common_period_, milliseconds) > longest_common_period) {
    common_period_ = std::numeric_limits<double>::infinity();
    return;
  }
  common_period_ = static_cast<double>(
      std::lcm(static_cast<std::int64_t>(common_period_), static_cast<std::int64_t>(milliseconds)));
}

double TimelineLength::loop_duration() const {
  const bool has_common_period = longest_period_ > 0 && common_period_ <= longest_common_period;
  return std::max(last_end_,
                  has_common_period ? common_period_ / milliseconds_per_second : longest_period_);
}

}  // namespace panto::animation
