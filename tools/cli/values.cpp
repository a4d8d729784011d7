#include "values.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>

#include "platform/decimal.hpp"

namespace panto::cli {
namespace {

struct Quantity {
  double amount = 0;
  std::string unit;
};

struct SizeUnit {
  std::string_view prefix;
  std::uint64_t bytes;
};

constexpr std::array<SizeUnit, 5> size_units{
    {{"T", 1ULL << 40}, {"G", 1 << 30}, {"M", 1 << 20}, {"K", 1 << 10}, {"", 1}}};

std::optional<Quantity> split_quantity(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) {
    text.remove_prefix(1);
  }
  const char* const end = text.data() + text.size();
  double amount = 0;
  const std::from_chars_result read = platform::read_decimal(text, amount);
  if (read.ec != std::errc() || !(std::abs(amount) <= std::numeric_limits<float>::max())) {
    return std::nullopt;
  }
  return Quantity{amount, lower_case({read.ptr, end})};
}

std::optional<int> integer_in(std::string_view text) {
  const char* const end = text.data() + text.size();
  int number = 0;
  const std::from_chars_result read = std::from_chars(text.data(), end, number);
  return read.ec == std::errc() && read.ptr == end ? std::optional(number) : std::nullopt;
}

std::optional<double> seconds_in(std::string_view text) {
  const std::optional<Quantity> time = split_quantity(text);
  if (!time || time->amount < 0) {
    return std::nullopt;
  }
  if (time->unit == "ms") {
    return time->amount / 1000;
  }
  return time->unit.empty() || time->unit == "s" ? std::optional(time->amount) : std::nullopt;
}

}  // namespace

double parse_positive_number(std::string_view text) {
  const std::optional<Quantity> number = split_quantity(text);
  if (!number || !number->unit.empty() || number->amount <= 0) {
    throw UsageError("a number above 0");
  }
  return number->amount;
}

int parse_count(std::string_view text) {
  const std::optional<int> count = integer_in(text);
  if (!count || *count < 0) {
    throw UsageError("a whole number from 0");
  }
  return *count;
}

int parse_quality(std::string_view text) {
  constexpr int best = 100;
  const std::optional<int> quality = integer_in(text);
  if (!quality || *quality < 1 || *quality > best) {
    throw UsageError("a whole number from 1 to 100");
  }
  return *quality;
}

Length parse_length(std::string_view text) {
  constexpr std::array<Choice<double>, 7> units{
      {{"", 0}, {"px", 0}, {"in", 1}, {"cm", 2.54}, {"mm", 25.4}, {"pt", 72}, {"pc", 6}}};
  if (const std::optional<Quantity> length = split_quantity(text)) {
    for (const Choice<double>& unit : units) {
      if (unit.word == length->unit) {
        // rsvg-convert reads lengths in single precision, which can decide how a size is rounded.
        return {static_cast<float>(length->amount), unit.value};
      }
    }
  }
  throw UsageError("a length in px, in, cm, mm, pt or pc");
}

Length parse_positive_length(std::string_view text) {
  const Length length = parse_length(text);
  if (length.amount <= 0) {
    throw UsageError("a length above 0");
  }
  return length;
}

Length parse_length_from_zero(std::string_view text) {
  const Length length = parse_length(text);
  if (length.amount < 0) {
    throw UsageError("a length from 0");
  }
  return length;
}

double parse_seconds(std::string_view text) {
  if (const std::optional<double> seconds = seconds_in(text)) {
    return *seconds;
  }
  throw UsageError("a time such as 1.5 or 1500ms");
}

std::uint64_t parse_size(std::string_view text) {
  // More than any machine has, and little enough to calculate with.
  constexpr double largest = 0x1p56;
  const Quantity size = split_quantity(text).value_or(Quantity{});
  for (const SizeUnit& unit : size_units) {
    const std::string prefix = lower_case(unit.prefix);
    const double bytes = size.amount * static_cast<double>(unit.bytes);
    if (bytes >= 1 && (size.unit == prefix || size.unit == prefix + "b" ||
                       (!prefix.empty() && size.unit == prefix + "ib"))) {
      return static_cast<std::uint64_t>(std::min(bytes, largest));
    }
  }
  throw UsageError("a size such as 512M or 2G");
}

std::string size_text(std::uint64_t bytes) {
  const SizeUnit& unit = *std::ranges::find_if(
      size_units, [bytes](const SizeUnit& candidate) { return bytes % candidate.bytes == 0; });
  return join(std::to_string(bytes / unit.bytes), unit.prefix);
}

Time parse_time(std::string_view text) {
  if (const std::optional<double> seconds = seconds_in(text)) {
    return Time::at(*seconds);
  }
  if (text == "settled") {
    return Time::settled();
  }
  if (text == "poster") {
    return Time::poster();
  }
  if (text == "none") {
    return Time::none();
  }
  throw UsageError("a time such as 1.5 or 1500ms, or settled, poster or none");
}

Color parse_background(std::string_view text) {
  // rsvg-convert takes both to mean no background.
  if (const std::string word = lower_case(text); word == "none" || word == "currentcolor") {
    return {};
  }
  const Result<Color> color = parse_color(text);
  if (!color) {
    throw UsageError("a CSS colour");
  }
  return *color;
}

}  // namespace panto::cli
