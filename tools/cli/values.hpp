// The values of options. Each parser throws `UsageError` with a phrase for what it expects, which
// `Arguments::read` makes into a sentence.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

#include "command.hpp"
#include "panto/panto.hpp"
#include "text.hpp"

namespace panto::cli {

/// A length on the command line: pixels, or a physical unit.
struct Length {
  double amount = 0;
  /// Units to the inch; 0 for pixels.
  double per_inch = 0;

  bool operator==(const Length&) const = default;
};

double parse_positive_number(std::string_view text);
/// A whole number from 0.
int parse_count(std::string_view text);
/// From 1 to 100.
int parse_quality(std::string_view text);
Length parse_length(std::string_view text);
Length parse_positive_length(std::string_view text);
Length parse_length_from_zero(std::string_view text);
/// "1.5", "1.5s" or "1500ms", from 0.
double parse_seconds(std::string_view text);
/// "512M", "1.5G" or a number of bytes, above 0. K, M, G and T are powers of 1024, with or without
/// "B" or "iB".
std::uint64_t parse_size(std::string_view text);
/// As `parse_size` reads it.
std::string size_text(std::uint64_t bytes);
Time parse_time(std::string_view text);
/// A CSS colour, or "none".
Color parse_background(std::string_view text);

template <class T>
struct Choice {
  std::string_view word;
  T value;
};

/// The row whose `word` is `text`, ignoring case.
template <class Rows, class Row>
const Row& find_choice(std::string_view text, const Rows& rows, std::string_view Row::*word) {
  const std::string wanted = lower_case(text);
  std::string expected;
  for (const Row& row : rows) {
    if (row.*word == wanted) {
      return row;
    }
    expected += join(expected.empty() ? "one of " : ", ", row.*word);
  }
  throw UsageError(expected);
}

template <class T>
T parse_choice(std::string_view text, std::initializer_list<Choice<T>> choices) {
  return find_choice(text, choices, &Choice<T>::word).value;
}

}  // namespace panto::cli
