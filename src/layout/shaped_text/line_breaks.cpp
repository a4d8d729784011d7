#include "layout/shaped_text/line_breaks.hpp"

#include <cstddef>
#include <optional>

#include "base/strings.hpp"
#include "text/line_breaking.hpp"
#include "text/unicode.hpp"

namespace panto::layout {
namespace {

bool is_visible_ascii(char32_t character) {
  return character > U' ' && character <= U'~';
}

bool is_ascii_word(char32_t character) {
  return is_visible_ascii(character) &&
         (is_letter(static_cast<char>(character)) || is_digit(static_cast<char>(character)));
}

bool is_hebrew_letter(char32_t character) {
  return character >= U'\u05d0' && character <= U'\u05ea';
}

// Between ASCII characters browsers break less than UAX #14 does: not after a slash, for one.
bool breaks_within_ascii(char32_t earlier, char32_t before, char32_t after) {
  if (before == U'-' && is_digit(static_cast<char>(after))) {
    return is_ascii_word(earlier);
  }
  if (before == U'-') {
    return !text::is_one_of(after, U"!$),./:;?]}");
  }
  if (before == U'?') {
    return !text::is_one_of(after, U"!\"'),./:;?]}");
  }
  return text::is_one_of(after, U"(<[{") && text::is_one_of(before, U"!\"#%&)*+,.:;=>\\]|}~");
}

// Nothing where the pair is left to UAX #14.
std::optional<bool> tailored_break(std::u32string_view text, std::size_t index) {
  const char32_t before = text[index - 1];
  const char32_t after = text[index];
  if (text::is_one_of(after, U" \t\n")) {
    return false;
  }
  if (text::is_one_of(before, U" \t\n") || before == object_character ||
      after == object_character) {
    return true;
  }
  if (is_visible_ascii(before) && is_visible_ascii(after)) {
    return breaks_within_ascii(index > 1 ? text[index - 2] : U' ', before, after);
  }
  // Rule LB21a as of Unicode 16, which is newer than some systems' ICU.
  if (index > 1 && is_hebrew_letter(text[index - 2]) && text::is_one_of(before, U"-\u05be\u2010") &&
      is_hebrew_letter(after)) {
    return true;
  }
  return std::nullopt;
}

text::Strictness strictness_of(style::LineBreak rules) {
  if (rules == style::LineBreak::loose) {
    return text::Strictness::loose;
  }
  return rules == style::LineBreak::strict ? text::Strictness::strict : text::Strictness::normal;
}

}  // namespace

std::vector<bool> find_line_breaks(std::u32string_view text, style::LineBreak rules,
                                   std::string_view language) {
  std::vector<bool> breaks(text.size());
  // Most text is settled without them.
  std::vector<bool> by_unicode;
  for (std::size_t index = text::cluster_end(text, 0); index < text.size();
       index = text::cluster_end(text, index)) {
    const std::optional<bool> tailored = tailored_break(text, index);
    if (!tailored && by_unicode.empty()) {
      by_unicode = text::unicode_line_breaks(text, strictness_of(rules), language);
    }
    breaks[index] = tailored ? *tailored : static_cast<bool>(by_unicode[index]);
  }
  return breaks;
}

}  // namespace panto::layout
