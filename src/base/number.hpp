// Numbers as SVG and CSS write them. Nothing here depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace panto {

/// Removes a number from the front of `text`, or leaves it as it is. An "e" or "." belongs to the
/// number only if digits follow, so "1em" gives 1. The result is within the range of a float, as
/// in browsers, so that a product of a few numbers stays finite.
std::optional<double> take_number(std::string_view& text);

void skip_spaces(std::string_view& text);
/// Skips white space with at most one comma in it, and says whether there was a comma.
bool skip_separator(std::string_view& text);

/// The whole text as one number, white space around it apart.
std::optional<double> parse_number(std::string_view text);
/// The whole text as numbers separated by white space or commas.
std::optional<std::vector<double>> parse_numbers(std::string_view text);

/// Six significant digits, as browsers serialise.
std::string format_number(double value);
/// The shortest text that parses to the same value.
std::string format_number_exactly(double value);

}  // namespace panto
