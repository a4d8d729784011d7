#include "layout/shaped_text/line_breaks.hpp"

#include <cstddef>
#include <mutex>
#include <optional>
#include <string>

#include <linebreak.h>

#include "base/strings.hpp"
#include "text/unicode.hpp"

namespace panto::layout {
namespace {

bool is_among(char32_t character, std::u32string_view set) {
  return set.find(character) != std::u32string_view::npos;
}

bool is_visible_ascii(char32_t character) {
  return character > U' ' && character <= U'~';
}

bool is_ascii_word(char32_t character) {
  return is_visible_ascii(character) &&
         (is_letter(static_cast<char>(character)) || is_digit(static_cast<char>(character)));
}

// Between ASCII characters browsers break less than UAX #14 does: not after a slash, for one.
bool breaks_within_ascii(char32_t earlier, char32_t before, char32_t after) {
  if (before == U'-' && is_digit(static_cast<char>(after))) {
    return is_ascii_word(earlier);
  }
  if (before == U'-') {
    return !is_among(after, U"!$),./:;?]}");
  }
  if (before == U'?') {
    return !is_among(after, U"!\"'),./:;?]}");
  }
  return is_among(after, U"(<[{") && is_among(before, U"!\"#%&)*+,.:;=>\\]|}~");
}

// Nothing where the pair is left to UAX #14.
std::optional<bool> tailored_break(std::u32string_view text, std::size_t index) {
  const char32_t before = text[index - 1];
  const char32_t after = text[index];
  if (is_among(after, U" \t\n")) {
    return false;
  }
  if (is_among(before, U" \t") || before == object_character || after == object_character) {
    return true;
  }
  if (is_visible_ascii(before) && is_visible_ascii(after)) {
    return breaks_within_ascii(index > 1 ? text[index - 2] : U' ', before, after);
  }
  return std::nullopt;
}

std::string unicode_breaks(std::u32string_view text) {
  static std::once_flag initialized;
  std::call_once(initialized, init_linebreak);
  const std::vector<utf32_t> units(text.begin(), text.end());
  std::string after_each(text.size(), LINEBREAK_NOBREAK);
  set_linebreaks_utf32(units.data(), units.size(), nullptr, after_each.data());
  return after_each;
}

}  // namespace

std::vector<bool> find_line_breaks(std::u32string_view text) {
  std::vector<bool> breaks(text.size());
  if (text.empty()) {
    return breaks;
  }
  const std::string after_each = unicode_breaks(text);
  for (std::size_t index = text::cluster_end(text, 0); index < text.size();
       index = text::cluster_end(text, index)) {
    breaks[index] =
        tailored_break(text, index).value_or(after_each[index - 1] != LINEBREAK_NOBREAK);
  }
  return breaks;
}

}  // namespace panto::layout
