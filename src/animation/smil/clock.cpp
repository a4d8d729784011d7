#include "animation/smil/clock.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "base/number.hpp"
#include "base/strings.hpp"

namespace panto::animation::smil {
namespace {

constexpr double ticks_per_second = 1e6;
constexpr double seconds_per_minute = 60;

std::optional<double> take_unsigned_number(std::string_view& text) {
  return text.starts_with('-') || text.starts_with('+') ? std::nullopt : take_number(text);
}

std::optional<double> parse_timecount(std::string_view text) {
  constexpr auto metrics =
      std::to_array<std::pair<std::string_view, double>>({{"", 1},
                                                          {"s", 1},
                                                          {"ms", 0.001},
                                                          {"min", seconds_per_minute},
                                                          {"h", 60 * seconds_per_minute}});
  const std::optional<double> count = take_unsigned_number(text);
  for (const auto& [metric, seconds] : metrics) {
    if (count && text == metric) {
      return *count * seconds;
    }
  }
  return std::nullopt;
}

std::optional<double> parse_clock_face(const std::vector<std::string_view>& fields) {
  double seconds = 0;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    std::string_view field = fields[i];
    const bool is_hours = i == 0 && fields.size() == 3;
    const bool is_whole = std::ranges::all_of(field, is_digit);
    const std::optional<double> number = take_unsigned_number(field);
    if (!number || !field.empty() || (!is_hours && *number >= 60) ||
        (i + 1 < fields.size() && !is_whole)) {
      return std::nullopt;
    }
    seconds = seconds * 60 + *number;
  }
  return fields.size() <= 3 ? std::optional(seconds) : std::nullopt;
}

}  // namespace

Ticks round_ticks(double ticks) {
  constexpr auto most = static_cast<double>(indefinite);
  return std::isnan(ticks) ? 0 : static_cast<Ticks>(std::round(std::clamp(ticks, -most, most)));
}

Ticks to_ticks(double seconds) {
  return round_ticks(seconds * ticks_per_second);
}

double to_seconds(Ticks ticks) {
  return static_cast<double>(ticks) / ticks_per_second;
}

Ticks later_by(Ticks time, Ticks offset) {
  if (time == indefinite || offset == indefinite) {
    return indefinite;
  }
  return std::clamp(time + offset, -indefinite, indefinite);
}

std::optional<Ticks> parse_clock_value(std::string_view text) {
  text = trim(text);
  const bool has_colon = text.find(':') != std::string_view::npos;
  const std::optional<double> seconds =
      has_colon ? parse_clock_face(split(text, ':')) : parse_timecount(text);
  return seconds ? std::optional(to_ticks(*seconds)) : std::nullopt;
}

std::optional<Ticks> parse_offset(std::string_view text) {
  text = trim(text);
  const bool is_negative = text.starts_with('-');
  const std::optional<Ticks> size =
      parse_clock_value(text.substr(is_negative || text.starts_with('+') ? 1 : 0));
  return size && is_negative ? -*size : size;
}

}  // namespace panto::animation::smil
