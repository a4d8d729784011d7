#include "text.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <optional>

namespace panto::cli {
namespace {

constexpr std::string_view white_space = " \t\r\n";

struct Character {
  std::string_view bytes;
  /// Empty for a byte that starts no valid sequence.
  std::optional<char32_t> code;
};

constexpr bool continues_character(char byte) {
  return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
}

Character first_character(std::string_view text) {
  constexpr std::array<char32_t, 5> least_by_length{0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  const Character stray{text.substr(0, 1), std::nullopt};
  if (length == 0) {
    return {stray.bytes, lead};
  }
  if (length == 1 || length >= least_by_length.size() || length > text.size()) {
    return stray;
  }
  char32_t code = lead & (0x7fU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if (!continues_character(byte)) {
      return stray;
    }
    code = code << 6 | (byte & 0x3f);
  }
  const bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
  if (code < least_by_length[length] || code > 0x10ffff || is_surrogate) {
    return stray;
  }
  return {text.substr(0, length), code};
}

/// The C0 and C1 controls, the line separators, and the bidirectional overrides and isolates.
constexpr bool steers_terminal(char32_t code) {
  return code < 0x20 || (code >= 0x7f && code <= 0x9f) || (code >= 0x2028 && code <= 0x202e) ||
         (code >= 0x2066 && code <= 0x2069);
}

std::string hexadecimal(char32_t value, std::size_t digits) {
  std::string text(digits, '0');
  for (; digits > 0; value >>= 4) {
    text[--digits] = "0123456789abcdef"[value & 0xf];
  }
  return text;
}

std::size_t columns_of(std::string_view text) {
  return text.size() - std::ranges::count_if(text, continues_character);
}

}  // namespace

std::vector<std::string_view> split_at(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(white_space), text.size()));
  return text.substr(0, text.find_last_not_of(white_space) + 1);
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size()))) {
    words.push_back(text.substr(0, text.find_first_of(white_space)));
  }
  return words;
}

std::string_view without_byte_order_mark(std::string_view text) {
  constexpr std::string_view mark = "\xef\xbb\xbf";
  return text.substr(text.starts_with(mark) ? mark.size() : 0);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return lower;
}

std::string counted(std::size_t count, std::string_view noun) {
  return join(std::to_string(count), " ", noun, count == 1 ? "" : "s");
}

std::string number_text(double value, int digits) {
  std::array<char, 32> text{};
  const std::to_chars_result written = std::to_chars(
      text.begin(), text.end(), value == 0 ? 0.0 : value, std::chars_format::general, digits);
  return {text.begin(), written.ptr};
}

std::string printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const Character next = first_character(text);
    text.remove_prefix(next.bytes.size());
    if (next.code && !steers_terminal(*next.code)) {
      safe += next.bytes;
    } else if (next.code && next.bytes.size() > 1) {
      safe += "\\u" + hexadecimal(*next.code, 4);
    } else {
      safe += "\\x" + hexadecimal(static_cast<unsigned char>(next.bytes.front()), 2);
    }
  }
  return safe;
}

std::string abridged(std::string_view text) {
  constexpr int most_characters = 100;
  std::string_view rest = text;
  for (int count = 0; count < most_characters && !rest.empty(); ++count) {
    rest.remove_prefix(first_character(rest).bytes.size());
  }
  return printable(text.substr(0, text.size() - rest.size())) + (rest.empty() ? "" : "...");
}

std::string json_string(std::string_view text) {
  constexpr char32_t replacement = 0xfffd;
  std::string json = "\"";
  while (!text.empty()) {
    const Character next = first_character(text);
    text.remove_prefix(next.bytes.size());
    if (!next.code || steers_terminal(*next.code)) {
      json += "\\u" + hexadecimal(next.code.value_or(replacement), 4);
    } else {
      json += next.bytes == "\"" || next.bytes == "\\" ? "\\" : "";
      json += next.bytes;
    }
  }
  return json + '"';
}

std::string markup_text(std::string_view text) {
  constexpr std::string_view special = "&<>\"'";
  std::string safe;
  for (const char c : printable(text)) {
    if (special.find(c) == std::string_view::npos) {
      safe += c;
    } else {
      safe += join("&#", std::to_string(c), ";");
    }
    // U+FFFE and U+FFFF are harmless on a terminal, but not characters of XML.
    if (safe.ends_with("\xef\xbf\xbe") || safe.ends_with("\xef\xbf\xbf")) {
      safe.back() = '\xbd';
    }
  }
  return safe;
}

std::string tabulate(const std::vector<std::vector<std::string>>& rows, std::string_view indent) {
  // One long cell pushes its own row along, and not every other row.
  constexpr std::size_t widest_column = 60;
  constexpr std::size_t gap = 2;
  std::vector<std::size_t> widths;
  for (const std::vector<std::string>& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::size_t width = columns_of(row[column]);
      widths[column] = std::max(widths[column], width <= widest_column ? width : 0);
    }
  }
  std::string table;
  for (const std::vector<std::string>& row : rows) {
    std::string line(indent);
    for (std::size_t column = 0; column < row.size(); ++column) {
      line += row[column];
      line.append(widths[column] - std::min(widths[column], columns_of(row[column])) + gap, ' ');
    }
    line.erase(line.find_last_not_of(' ') + 1);
    table += line + '\n';
  }
  return table;
}

}  // namespace panto::cli
