#include "base/number.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <limits>

#include "base/strings.hpp"
#include "platform/decimal.hpp"

namespace panto {
namespace {

constexpr double largest_number = std::numeric_limits<float>::max();

// Up to this many digits, the digits and their power of ten are exact doubles, so one division
// gives the correctly rounded value (Clinger 1990).
constexpr std::size_t exact_digits = 15;
constexpr std::array<double, exact_digits + 1> powers_of_ten{
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

/// Reads digits from `at` on into `digits` and returns where they end.
std::size_t scan_digits(std::string_view text, std::size_t at, std::uint64_t& digits) {
  for (; at < text.size() && is_digit(text[at]); ++at) {
    digits = digits * 10 + static_cast<unsigned>(text[at] - '0');
  }
  return at;
}

/// Where the exponent that starts at `at` ends, which is `at` if there is none.
std::size_t scan_exponent(std::string_view text, std::size_t at) {
  if (at + 1 >= text.size() || to_lower(text[at]) != 'e') {
    return at;
  }
  const std::size_t first_digit = at + (text[at + 1] == '+' || text[at + 1] == '-' ? 2 : 1);
  std::uint64_t ignored = 0;
  const std::size_t end = scan_digits(text, first_digit, ignored);
  return end > first_digit ? end : at;
}

double convert_long_number(std::string_view number) {
  double value = 0;
  if (platform::read_decimal(number, value).ec == std::errc{}) {
    return std::min(value, largest_number);
  }
  const bool has_exponent = number.find_first_of("eE") != std::string_view::npos;
  const bool is_tiny = has_exponent ? number.find('-') != std::string_view::npos
                                    : number[number.find_first_not_of('0')] == '.';
  return is_tiny ? 0 : largest_number;
}

template <class... Format>
std::string format_with(double value, Format... format) {
  std::array<char, 32> buffer{};
  // Adding zero turns -0 into 0.
  const auto result = std::to_chars(buffer.begin(), buffer.end(), value + 0.0, format...);
  return {buffer.begin(), result.ptr};
}

}  // namespace

std::optional<double> take_number(std::string_view& text) {
  const bool is_negative = text.starts_with('-');
  const std::size_t start = is_negative || text.starts_with('+') ? 1 : 0;
  std::uint64_t digits = 0;
  const std::size_t point = scan_digits(text, start, digits);
  const bool has_fraction =
      point + 1 < text.size() && text[point] == '.' && is_digit(text[point + 1]);
  const std::size_t mantissa_end = has_fraction ? scan_digits(text, point + 1, digits) : point;
  if (mantissa_end == start) {
    return std::nullopt;
  }

  const std::size_t end = scan_exponent(text, mantissa_end);
  const std::size_t decimals = has_fraction ? mantissa_end - point - 1 : 0;
  const double magnitude = end == mantissa_end && point - start + decimals <= exact_digits
                               ? static_cast<double>(digits) / powers_of_ten[decimals]
                               : convert_long_number(text.substr(start, end - start));
  text.remove_prefix(end);
  return is_negative ? -magnitude : magnitude;
}

void skip_spaces(std::string_view& text) {
  while (!text.empty() && is_space(text.front())) {
    text.remove_prefix(1);
  }
}

bool skip_separator(std::string_view& text) {
  skip_spaces(text);
  if (!text.starts_with(',')) {
    return false;
  }
  text.remove_prefix(1);
  skip_spaces(text);
  return true;
}

std::optional<double> parse_number(std::string_view text) {
  text = trim(text);
  const std::optional<double> number = take_number(text);
  return text.empty() ? number : std::nullopt;
}

std::optional<std::vector<double>> parse_numbers(std::string_view text) {
  std::vector<double> numbers;
  for (skip_spaces(text); !text.empty(); skip_separator(text)) {
    const std::optional<double> number = take_number(text);
    if (!number) {
      return std::nullopt;
    }
    numbers.push_back(*number);
  }
  return numbers;
}

std::string format_number(double value) {
  return format_with(value, std::chars_format::general, 6);
}

std::string format_number_exactly(double value) {
  return format_with(value);
}

}  // namespace panto
