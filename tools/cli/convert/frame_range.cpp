#include "convert/frame_range.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>

#include "text.hpp"
#include "values.hpp"

namespace panto::cli {
namespace {

/// Removes the "04d" that follows a percent sign, and gives its width.
std::optional<std::size_t> take_number_field(std::string_view& text) {
  std::uint8_t digits = 0;
  const char* const end = text.data() + text.size();
  const std::from_chars_result read = std::from_chars(text.data(), end, digits);
  if (read.ec == std::errc::result_out_of_range || read.ptr == end || *read.ptr != 'd') {
    return std::nullopt;
  }
  text = {read.ptr + 1, end};
  return digits;
}

}  // namespace

FrameRange parse_frame_range(std::string_view text) {
  if (text == "auto") {
    return {};
  }
  constexpr std::string_view dots = "..";
  const std::size_t middle = text.find(dots);
  if (middle == std::string_view::npos) {
    throw UsageError("FROM..TO or auto");
  }
  const double from = parse_seconds(text.substr(0, middle));
  const double to = parse_seconds(text.substr(middle + dots.size()));
  if (to < from) {
    throw UsageError("a range that runs forwards");
  }
  return {from, to};
}

double count_frames(double seconds, double per_second) {
  // 0.1 s at 30 frames a second is three frames, though the product is a little more.
  constexpr double rounding_slack = 1e-6;
  return std::max(1.0, std::ceil(seconds * per_second - rounding_slack));
}

std::optional<NumberedName> NumberedName::parse(std::string_view pattern) {
  NumberedName name;
  bool has_number = false;
  while (!pattern.empty()) {
    const char next = pattern.front();
    pattern.remove_prefix(1);
    if (next == '%' && pattern.starts_with('%')) {
      pattern.remove_prefix(1);
    } else if (const auto digits = next == '%' ? take_number_field(pattern) : std::nullopt) {
      if (has_number) {
        throw UsageError("a name with one frame number in it");
      }
      has_number = true;
      name.digits_ = *digits;
      continue;
    }
    (has_number ? name.after_ : name.before_) += next;
  }
  return has_number ? std::optional(name) : std::nullopt;
}

std::string NumberedName::with(std::size_t number) const {
  const std::string text = std::to_string(number);
  return join(before_, std::string(digits_ - std::min(digits_, text.size()), '0'), text, after_);
}

}  // namespace panto::cli
