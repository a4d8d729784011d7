#pragma once

#include <string>
#include <string_view>

namespace panto {

inline constexpr char32_t replacement_character = 0xfffd;

constexpr bool is_utf8_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
}

/// Removes the first character from a text that is not empty. A byte that starts no valid
/// sequence is removed alone and gives the replacement character.
char32_t take_utf8(std::string_view& text);

/// Surrogates and values past U+10FFFF are written as the replacement character.
void append_utf8(std::string& text, char32_t character);

std::u32string decode_utf8(std::string_view text);
std::string encode_utf8(std::u32string_view characters);

}  // namespace panto
