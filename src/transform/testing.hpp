// Helpers for this folder's tests.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <random>
#include <string>
#include <string_view>

#include "base/number.hpp"
#include "transform/list.hpp"

namespace panto::transform {

inline constexpr Size test_box{200, 100};

inline List list_of(std::string_view text) {
  return parse_property(text).value();
}

inline bool is_close(const Matrix3d& one, const Matrix3d& other) {
  for (std::size_t i = 0; i < 16; ++i) {
    const double a = one.columns[i / 4][i % 4];
    const double b = other.columns[i / 4][i % 4];
    if (!(std::abs(a - b) <= 1e-6 * std::max(1.0, std::abs(a)))) {
      return false;
    }
  }
  return true;
}

inline bool is_close(const Matrix& one, const Matrix& other) {
  return is_close(to_3d(one), to_3d(other));
}

/// Invertible lists in the property's grammar, the same for the same seed.
class ListMaker {
 public:
  explicit ListMaker(unsigned seed) : random_(seed) {}

  std::string planar() { return make(planar_count); }
  std::string spatial() { return make(patterns.size()); }

 private:
  // "#" is any number, "^" one from 1 to 2, and "~" one from 0 to 0.9.
  static constexpr auto patterns = std::to_array<std::string_view>(
      {"translate(#px, #%)", "translateX(#px)", "translateY(calc(#% + #px))", "scale(^)",
       "scale(-^, ^)", "scaleY(-^)", "rotate(#deg)", "skewX(2~deg)", "skewY(-3~deg)",
       "skew(~deg, ~deg)", "matrix(^, ~, -~, ^, #, #)", "translateZ(~px)", "scale3d(^, ^, -^)",
       "rotateX(#deg)", "rotate3d(^, #, ~, #deg)", "perspective(9000px)"});
  static constexpr std::size_t planar_count = 11;

  double hundredths(unsigned count) { return static_cast<double>(random_() % count) / 100; }

  std::string make(std::size_t kinds) {
    std::string text;
    for (std::size_t count = 1 + random_() % 4; count > 0; --count) {
      for (const char c : patterns[random_() % kinds]) {
        if (c == '#') {
          text += format_number(hundredths(40000) - 200);
        } else if (c == '~' || c == '^') {
          text += format_number(hundredths(90) + (c == '^' ? 1 : 0));
        } else {
          text += c;
        }
      }
      text += ' ';
    }
    return text;
  }

  std::mt19937 random_;
};

}  // namespace panto::transform
