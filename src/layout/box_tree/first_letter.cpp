#include "layout/box_tree/first_letter.hpp"

#include <cstddef>
#include <string>

#include "base/utf8.hpp"
#include "text/unicode.hpp"

namespace panto::layout {
namespace {

bool is_space_before_letter(char32_t character) {
  return std::u32string_view(U" \t\n\r\f\u00a0").find(character) != std::u32string_view::npos;
}

}  // namespace

std::optional<FirstLetter> find_first_letter(std::string_view text) {
  const std::u32string characters = decode_utf8(text);
  const auto skip = [&](std::size_t index, bool (*is_skipped)(char32_t)) {
    while (index < characters.size() && is_skipped(characters[index])) {
      index = text::cluster_end(characters, index);
    }
    return index;
  };
  const std::size_t start = skip(0, is_space_before_letter);
  if (start == characters.size()) {
    return std::nullopt;
  }
  const std::size_t letter = skip(start, text::is_punctuation_beside_letter);
  const bool is_complete = letter != characters.size();
  if (is_complete && is_space_before_letter(characters[letter])) {
    return FirstLetter{.rest = text};
  }
  const std::size_t end =
      is_complete ? skip(text::cluster_end(characters, letter), text::is_punctuation_beside_letter)
                  : letter;
  const auto take = [&](std::size_t count) {
    const std::string_view from = text;
    for (; count > 0; --count) {
      take_utf8(text);
    }
    return from.substr(0, from.size() - text.size());
  };
  return FirstLetter{take(start), take(end - start), text, is_complete};
}

}  // namespace panto::layout
