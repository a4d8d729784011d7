#include "postscript/syntax.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "base/byte_order.hpp"
#include "base/utf8.hpp"
#include "pdf/syntax.hpp"

namespace panto::postscript {

std::string ascii85(std::string_view bytes) {
  constexpr std::uint32_t base = 85;
  constexpr std::size_t bytes_in_line = 64;
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 4) {
    const std::size_t count = std::min<std::size_t>(bytes.size() - at, 4);
    std::uint32_t group = big_endian_at(bytes, at) << 8 * (4 - count);
    std::array<char, 5> digits{};
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, group /= base) {
      *digit = static_cast<char>('!' + group % base);
    }
    if (at % bytes_in_line == 0) {
      text += at > 0 ? "\n" : "";
      text += digits.front() == '%' ? " " : "";
    }
    text.append(digits.data(), count + 1);
  }
  return text;
}

std::string ascii_string(std::string_view text, std::size_t longest) {
  std::string spelled = "(";
  for (const char32_t character : decode_utf8(text)) {
    std::string escaped;
    for (const unsigned char byte : encode_utf8({&character, 1})) {
      const bool is_plain =
          byte >= ' ' && byte <= '~' && byte != '(' && byte != ')' && byte != '\\';
      const auto octal = [byte](int shift) { return static_cast<char>('0' + (byte >> shift & 7)); };
      escaped += is_plain ? std::string{static_cast<char>(byte)}
                          : std::string{'\\', octal(6), octal(3), octal(0)};
    }
    if (spelled.size() + escaped.size() >= longest) {
      break;
    }
    spelled += escaped;
  }
  return spelled + ')';
}

std::string whole_box(const Box& box) {
  const PixelBox whole = pixels_touching(box);
  return whole.is_empty() ? "0 0 0 0" : pdf::numbers(to_box(whole));
}

std::string LineBreaker::broken(std::string_view piece) {
  // Leaves room for the longest run that is written without a space.
  constexpr std::size_t wanted_length = 120;
  std::string lines(piece);
  for (char& byte : lines) {
    if (byte == ' ' && column_ >= wanted_length) {
      byte = '\n';
    }
    column_ = byte == '\n' ? 0 : column_ + 1;
  }
  return lines;
}

}  // namespace panto::postscript
