#include "reftest/tolerance.hpp"

#include <array>
#include <charconv>
#include <vector>

#include "platform/decimal.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

constexpr auto tolerance_rows = std::to_array<Option>({
    {"tolerance", 0, "LEVELS", "Count a pixel only if a channel is off by more, of 255"},
    {"max-pixels", 0, "COUNT", "Allow so many pixels to count, or a share such as 0.5%"},
    {"forgive-antialiasing", 0, "", "Do not count pixels that only smooth an edge differently"},
});

template <class Number>
std::optional<Number> parse_amount(std::string_view text) {
  text = trimmed(text);
  Number number{};
  const char* const end = text.data() + text.size();
  std::from_chars_result read{};
  if constexpr (std::is_integral_v<Number>) {
    read = std::from_chars(text.data(), end, number);
  } else {
    read = platform::read_decimal(text, number);
  }
  const bool is_valid = read.ec == std::errc() && read.ptr == end && number >= 0;
  return is_valid ? std::optional(number) : std::nullopt;
}

int parse_levels(std::string_view text) {
  const std::optional<int> levels = parse_amount<int>(text);
  if (!levels || *levels > 255) {
    throw UsageError("a whole number from 0 to 255");
  }
  return *levels;
}

Tolerance parse_allowed_pixels(std::string_view text) {
  if (const std::optional<std::int64_t> count = parse_amount<std::int64_t>(text)) {
    return {.pixels = *count};
  }
  const std::optional<double> percent =
      text.ends_with('%') ? parse_amount<double>(text.substr(0, text.size() - 1)) : std::nullopt;
  if (!percent || *percent > 100) {
    throw UsageError("a whole number, or a percentage up to 100%");
  }
  return {.share = *percent / 100};
}

enum class LoneNumber { exact, upper_bound };

std::optional<CountRange> parse_count_range(std::string_view text, LoneNumber lone) {
  const std::vector<std::string_view> ends = split_at(text, '-');
  const std::optional<std::int64_t> least = parse_amount<std::int64_t>(ends.front());
  const std::optional<std::int64_t> most = parse_amount<std::int64_t>(ends.back());
  if (ends.size() > 2 || !least || !most || *least > *most) {
    return std::nullopt;
  }
  return CountRange{ends.size() == 1 && lone == LoneNumber::upper_bound ? 0 : *least, *most};
}

std::optional<Fuzz> parse_ranges(std::string_view largest, std::string_view pixels,
                                 LoneNumber lone) {
  const std::optional<CountRange> first = parse_count_range(largest, lone);
  const std::optional<CountRange> second = parse_count_range(pixels, lone);
  return first && second ? std::optional(Fuzz{*first, *second}) : std::nullopt;
}

std::string_view key_of(std::string_view part) {
  const std::size_t equals = part.find('=');
  return equals == std::string_view::npos ? std::string_view() : trimmed(part.substr(0, equals));
}

std::string_view without_key(std::string_view part, std::string_view key) {
  return key_of(part) == key ? part.substr(part.find('=') + 1) : part;
}

}  // namespace

constinit const OptionGroup tolerance_options{"Tolerance", tolerance_rows};

bool is_exact(const Tolerance& tolerance) {
  return tolerance.levels == 0 && !tolerance.forgives_antialiasing && tolerance.pixels == 0 &&
         tolerance.share == 0;
}

Tolerance read_tolerance(const Arguments& arguments) {
  Tolerance tolerance = arguments.read("max-pixels", parse_allowed_pixels).value_or(Tolerance{});
  tolerance.levels = arguments.read("tolerance", parse_levels).value_or(0);
  tolerance.forgives_antialiasing = arguments.has("forgive-antialiasing");
  return tolerance;
}

bool Fuzz::allows(const Difference& difference) const {
  if (difference.differing_pixels == 0) {
    return largest.least == 0 || pixels.least == 0;
  }
  const auto holds = [](CountRange range, std::int64_t count) {
    return range.least <= count && count <= range.most;
  };
  return difference.sizes_match && holds(largest, difference.largest) &&
         holds(pixels, difference.differing_pixels);
}

std::optional<Fuzz> parse_meta_fuzz(std::string_view text) {
  std::vector<std::string_view> parts = split_at(text, ';');
  if (parts.size() != 2) {
    return std::nullopt;
  }
  if (key_of(parts[0]) == "totalPixels" || key_of(parts[1]) == "maxDifference") {
    std::swap(parts[0], parts[1]);
  }
  return parse_ranges(without_key(parts[0], "maxDifference"), without_key(parts[1], "totalPixels"),
                      LoneNumber::exact);
}

std::optional<Fuzz> parse_manifest_fuzz(std::string_view text) {
  const std::vector<std::string_view> parts = split_at(text, ',');
  return parts.size() == 2 ? parse_ranges(parts[0], parts[1], LoneNumber::upper_bound)
                           : std::nullopt;
}

}  // namespace panto::cli
