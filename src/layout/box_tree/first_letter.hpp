#pragma once

#include <optional>
#include <string_view>

namespace panto::layout {

/// A text cut around what `::first-letter` covers (CSS Pseudo-Elements Level 4, section 2.2.1).
struct FirstLetter {
  std::string_view spaces_before;
  /// With the punctuation at both its sides.
  std::string_view letter;
  std::string_view rest;
  /// False where the text ended in the punctuation before the letter.
  bool is_complete = true;
};

/// Nothing for white space alone. The letter is empty where there can be none, as when a space
/// follows opening punctuation.
std::optional<FirstLetter> find_first_letter(std::string_view text);

}  // namespace panto::layout
