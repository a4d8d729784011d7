#include "pdf/syntax.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace panto::pdf {
namespace {

constexpr int most_decimals = 12;
constexpr std::array<double, most_decimals + 1> powers_of_ten{1,   1e1, 1e2, 1e3,  1e4,  1e5, 1e6,
                                                              1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

void append_hex(std::string& text, std::uint32_t value, int digits) {
  constexpr std::string_view hex_digits = "0123456789ABCDEF";
  for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
    text += hex_digits[value >> shift & 0xf];
  }
}

bool is_printable(char c) {
  return c >= ' ' && c <= '~';
}

}  // namespace

void append_number(std::string& text, double value, int decimals) {
  // Readers hold an integer in 32 bits (annex C).
  constexpr double largest = 2e9;
  constexpr double most_units = 1e18;
  const double size = std::isnan(value) ? 0 : std::min(std::abs(value), largest);
  while (size * powers_of_ten.at(decimals) > most_units) {
    --decimals;
  }
  auto units = static_cast<std::uint64_t>(std::llround(size * powers_of_ten.at(decimals)));
  if (units == 0) {
    text += '0';
    return;
  }
  for (; decimals > 0 && units % 10 == 0; --decimals) {
    units /= 10;
  }
  std::array<char, 24> digits{};
  std::size_t start = digits.size();
  for (; units > 0 || decimals > 0; units /= 10) {
    digits[--start] = static_cast<char>('0' + units % 10);
    if (--decimals == 0) {
      digits[--start] = '.';
    }
  }
  if (value < 0) {
    digits[--start] = '-';
  }
  text.append(&digits[start], digits.size() - start);
}

std::string number(double value) {
  constexpr double least_units = 1e6;
  int decimals = 0;
  while (decimals < most_decimals && std::abs(value) * powers_of_ten.at(decimals) < least_units) {
    ++decimals;
  }
  std::string text;
  append_number(text, value, decimals);
  return text;
}

std::string numbers(std::initializer_list<double> values) {
  std::string text;
  for (const double value : values) {
    text += concat(text.empty() ? "" : " ", number(value));
  }
  return text;
}

std::string numbers(const Matrix& matrix) {
  return numbers({matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f});
}

std::string numbers(const Box& box) {
  return numbers({box.left, box.top, box.right, box.bottom});
}

std::string byte_string(std::string_view bytes) {
  std::string text = "(";
  for (const char byte : bytes) {
    if (byte == '(' || byte == ')' || byte == '\\' || byte == '\r') {
      text += '\\';
    }
    // A reader would make a line feed of a bare carriage return.
    text += byte == '\r' ? 'r' : byte;
  }
  return text + ')';
}

std::string text_string(std::string_view text) {
  return std::ranges::all_of(text, is_printable)
             ? byte_string(text)
             : concat("<FEFF", utf16_digits(decode_utf8(text)), ">");
}

std::string utf16_digits(std::u32string_view characters) {
  constexpr char32_t first_supplementary = 0x10000;
  std::string digits;
  for (const char32_t character : characters) {
    if (character < first_supplementary) {
      append_hex(digits, character, 4);
    } else {
      append_hex(digits, 0xd800 + ((character - first_supplementary) >> 10), 4);
      append_hex(digits, 0xdc00 + (character & 0x3ff), 4);
    }
  }
  return digits;
}

std::string uri_string(std::string_view url) {
  std::string ascii;
  for (const char byte : url) {
    if (is_printable(byte) && byte != ' ') {
      ascii += byte;
    } else {
      ascii += '%';
      append_hex(ascii, static_cast<unsigned char>(byte), 2);
    }
  }
  return byte_string(ascii);
}

}  // namespace panto::pdf
