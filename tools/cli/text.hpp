// Making and taking apart text. Nothing here depends on the locale.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace panto::cli {

template <class... Parts>
std::string join(const Parts&... parts) {
  std::string whole;
  ((whole += parts), ...);
  return whole;
}

/// Keeps empty parts.
std::vector<std::string_view> split_at(std::string_view text, char separator);
std::string_view trimmed(std::string_view text);
/// The parts between runs of white space.
std::vector<std::string_view> words_of(std::string_view text);
std::string_view without_byte_order_mark(std::string_view text);
std::string lower_case(std::string_view text);
/// "1 file", "2 files".
std::string counted(std::size_t count, std::string_view noun);
/// Rounded to so many significant digits, and never "-0".
std::string number_text(double value, int digits = 6);

/// Escapes what a terminal would obey or could not show: controls, marks that reorder a line, and
/// bytes that are not UTF-8.
std::string printable(std::string_view text);
/// The same, cut short so that path data or a `data:` URL keeps to a line.
std::string abridged(std::string_view text);
/// In quotes, and as safe on a terminal as `printable`.
std::string json_string(std::string_view text);
/// Safe as the text or a quoted attribute's value, in both HTML and XML.
std::string markup_text(std::string_view text);

/// Lines up the columns of rows whose cells are printable already.
std::string tabulate(const std::vector<std::vector<std::string>>& rows, std::string_view indent);

}  // namespace panto::cli
