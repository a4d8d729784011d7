// Parsers of numbers, lengths, angles and times. Each accepts the math functions too.
#pragma once

#include <limits>
#include <optional>
#include <string_view>

#include "css/values/length.hpp"
#include "css/values/quantity.hpp"
#include "css/values/reader.hpp"

namespace panto::css {

/// A number written outside its range is invalid; a calculated one is clamped to it.
struct NumericRange {
  double least = -std::numeric_limits<double>::infinity();
  double most = std::numeric_limits<double>::infinity();
};

inline constexpr NumericRange non_negative{.least = 0};

std::optional<double> take_number_in(Reader& in, NumericRange range);
std::optional<double> take_any_number(Reader& in);
std::optional<double> take_non_negative_number(Reader& in);
std::optional<int> take_integer_in(Reader& in, NumericRange range);
std::optional<int> take_integer(Reader& in);
std::optional<Percentage> take_percentage_in(Reader& in, NumericRange range);
/// A number or a percentage, of which 100% is 1.
std::optional<double> take_factor_in(Reader& in, NumericRange range);
std::optional<double> take_factor(Reader& in);
/// A factor, clamped to between 0 and 1.
std::optional<double> take_alpha(Reader& in);

std::optional<Length> take_length(Reader& in);
std::optional<Length> take_non_negative_length(Reader& in);
std::optional<Length> take_length_percentage(Reader& in);
std::optional<Length> take_non_negative_length_percentage(Reader& in);
/// `<length-percentage> | <number>`, as the stroke's properties have it in style sheets too.
std::optional<Length> take_user_length(Reader& in);
std::optional<Length> take_non_negative_user_length(Reader& in);

std::optional<Angle> take_angle(Reader& in);
/// Also a bare `0`, which transforms, gradients and filters allow.
std::optional<Angle> take_angle_or_zero(Reader& in);
std::optional<Time> take_time(Reader& in);
std::optional<Time> take_non_negative_time(Reader& in);
/// In dots for each pixel.
std::optional<double> take_resolution(Reader& in);

/// The quick way, without tokens, for an attribute that is one number, bare or with `px` or `%`.
std::optional<Length> parse_plain_length(std::string_view text);

}  // namespace panto::css
