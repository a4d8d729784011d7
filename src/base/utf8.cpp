#include "base/utf8.hpp"

#include <array>
#include <bit>

namespace panto {
namespace {

bool is_scalar_value(char32_t character) {
  return character <= 0x10ffff && (character < 0xd800 || character > 0xdfff);
}

std::size_t encoded_length(char32_t character) {
  if (character < 0x800) {
    return character < 0x80 ? 1 : 2;
  }
  return character < 0x10000 ? 3 : 4;
}

}  // namespace

char32_t take_utf8(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length == 0) {
    text.remove_prefix(1);
    return lead;
  }
  char32_t character = lead & (0x7fU >> length);
  bool valid = length >= 2 && length <= 4 && length <= text.size();
  for (std::size_t i = 1; valid && i < length; ++i) {
    valid = is_utf8_continuation(text[i]);
    character = character << 6 | (text[i] & 0x3f);
  }
  valid = valid && is_scalar_value(character) && encoded_length(character) == length;
  text.remove_prefix(valid ? length : 1);
  return valid ? character : replacement_character;
}

void append_utf8(std::string& text, char32_t character) {
  constexpr std::array<char32_t, 4> lead_marks{0x00, 0xc0, 0xe0, 0xf0};
  if (!is_scalar_value(character)) {
    character = replacement_character;
  }
  std::size_t trailing = encoded_length(character) - 1;
  text += static_cast<char>(lead_marks[trailing] | character >> (6 * trailing));
  while (trailing-- > 0) {
    text += static_cast<char>(0x80 | (character >> (6 * trailing) & 0x3f));
  }
}

std::u32string decode_utf8(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) {
    characters += take_utf8(text);
  }
  return characters;
}

std::string encode_utf8(std::u32string_view characters) {
  std::string text;
  for (const char32_t character : characters) {
    append_utf8(text, character);
  }
  return text;
}

}  // namespace panto
