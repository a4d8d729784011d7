// Numbers that know their unit.
#pragma once

#include <string>

namespace panto::css {

struct Angle {
  double degrees = 0;

  bool operator==(const Angle&) const = default;
};

struct Time {
  double seconds = 0;

  bool operator==(const Time&) const = default;
};

struct Percentage {
  double percent = 0;

  bool operator==(const Percentage&) const = default;
};

std::string serialize(double number);
std::string serialize(int integer);
std::string serialize(Angle angle);
std::string serialize(Time time);
std::string serialize(Percentage percentage);

/// Zero for NaN, and otherwise the nearest number within the range of a float (CSS Values 4,
/// section 10.9.1). Every computed number passes through here.
double to_finite(double number);
/// Halves round up, and what is out of range is clamped.
int to_nearest_integer(double number);

}  // namespace panto::css
