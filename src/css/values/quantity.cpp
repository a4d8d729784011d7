#include "css/values/quantity.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/number.hpp"

namespace panto::css {

std::string serialize(double number) {
  return format_number(number);
}

std::string serialize(int integer) {
  return std::to_string(integer);
}

std::string serialize(Angle angle) {
  return format_number(angle.degrees) + "deg";
}

std::string serialize(Time time) {
  return format_number(time.seconds) + "s";
}

std::string serialize(Percentage percentage) {
  return format_number(percentage.percent) + "%";
}

double to_finite(double number) {
  constexpr double largest = std::numeric_limits<float>::max();
  return std::isnan(number) ? 0 : std::clamp(number, -largest, largest);
}

int to_nearest_integer(double number) {
  const double nearest = std::floor(to_finite(number) + 0.5);
  return static_cast<int>(std::clamp<double>(nearest, std::numeric_limits<int>::min(),
                                             std::numeric_limits<int>::max()));
}

}  // namespace panto::css
