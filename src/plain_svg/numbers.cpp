#include "plain_svg/numbers.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>
#include <string_view>

#include "base/strings.hpp"
#include "geometry/matrix.hpp"

namespace panto::plain_svg {
namespace {

// SVG 1.1, section 4.2: readers need only have the range of a float.
constexpr double largest_number = std::numeric_limits<float>::max();
constexpr double finest_step = 1e-44;

std::string shortest_text(double value) {
  const double size = std::abs(value);
  const bool is_everyday = size == 0 || (size >= 1e-9 && size < 1e12);
  constexpr int digits_of_a_double = 15;
  std::array<char, 64> buffer{};
  char* const first = buffer.data();
  char* const last = first + buffer.size();
  std::string text(
      first,
      is_everyday
          ? std::to_chars(first, last, value, std::chars_format::fixed).ptr
          : std::to_chars(first, last, value, std::chars_format::general, digits_of_a_double).ptr);
  if (text.starts_with("0.") || text.starts_with("-0.")) {
    text.erase(text.find('0'), 1);
  }
  return text;
}

/// How far the box's points lie from the origin along either axis.
double farthest_coordinate(const Box& box) {
  return box.is_empty() ? 0 : std::max({-box.left, -box.top, box.right, box.bottom});
}

}  // namespace

Precision::Precision(double step)
    : step_(step > finest_step ? std::min(step, 1.0) : finest_step),
      steps_per_unit_(std::pow(10.0, std::ceil(-std::log10(step_)))) {}

Precision Precision::of_digits(int digits, double size) {
  return Precision(std::abs(size) * std::pow(10.0, 1 - digits));
}

Precision Precision::finest_with(const Precision& other) const {
  return other.step_ < step_ ? other : *this;
}

Precision Precision::within(const Matrix& this_from_inner) const {
  return finer(largest_scale(this_from_inner));
}

double Precision::round(double value) const {
  const double finite = std::isnan(value) ? 0 : std::clamp(value, -largest_number, largest_number);
  // Adding zero takes the sign from a negative zero.
  return std::round(finite * steps_per_unit_) / steps_per_unit_ + 0.0;
}

std::string Precision::text(double value) const {
  return shortest_text(round(value));
}

std::string significant_text(double value, int digits) {
  return Precision::of_digits(digits, value).text(value);
}

std::string fraction_text(double value) {
  constexpr double half_a_level = 0.5 / 255;
  return Precision(half_a_level).text(std::clamp(value, 0.0, 1.0));
}

std::string color_text(const Color& color) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text = "#";
  for (const float channel : {color.red, color.green, color.blue}) {
    const long level = std::lround(std::clamp(channel, 0.0F, 1.0F) * 255);
    text += {digits[level / 16], digits[level % 16]};
  }
  const bool has_twins = text[1] == text[2] && text[3] == text[4] && text[5] == text[6];
  return has_twins ? std::string{'#', text[1], text[3], text[5]} : text;
}

std::string transform_text(const Matrix& outer_from_inner, const Precision& precision,
                           const Box& outer_box) {
  // A factor's error grows with the coordinates. The digits keep the matrix invertible.
  constexpr int least_digits = 4;
  const std::optional<Matrix> inner_from_outer = inverse(outer_from_inner);
  const double reach = inner_from_outer ? farthest_coordinate(*inner_from_outer * outer_box) : 0;
  const Precision factors = precision.finer(2 * reach).finest_with(
      Precision::of_digits(least_digits, smallest_scale(outer_from_inner)));
  const std::string a = factors.text(outer_from_inner.a);
  const std::string b = factors.text(outer_from_inner.b);
  const std::string c = factors.text(outer_from_inner.c);
  const std::string d = factors.text(outer_from_inner.d);
  const std::string e = precision.text(outer_from_inner.e);
  const std::string f = precision.text(outer_from_inner.f);
  const bool is_upright = b == "0" && c == "0";
  const bool is_in_place = e == "0" && f == "0";
  if (is_upright && a == "1" && d == "1") {
    return is_in_place ? "" : concat("translate(", e, f == "0" ? "" : " " + f, ")");
  }
  if (is_upright && is_in_place) {
    return concat("scale(", a, a == d ? "" : " " + d, ")");
  }
  return concat("matrix(", a, " ", b, " ", c, " ", d, " ", e, " ", f, ")");
}

}  // namespace panto::plain_svg
