#include "layout/box_tree/controls/date_text.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "base/strings.hpp"

namespace panto::layout {
namespace {

constexpr std::array<std::string_view, 12> month_names{
    "January", "February", "March",     "April",   "May",      "June",
    "July",    "August",   "September", "October", "November", "December"};

/// In the pattern, "9" stands for any digit.
bool starts_with_pattern(std::string_view text, std::string_view pattern) {
  return std::ranges::equal(text.substr(0, pattern.size()), pattern, [](char c, char wanted) {
    return wanted == '9' ? is_digit(c) : c == wanted;
  });
}

std::size_t two_digits_at(std::string_view text, std::size_t start) {
  const int number = (text[start] - '0') * 10 + (text[start + 1] - '0');
  return static_cast<std::size_t>(number);
}

bool starts_with_month(std::string_view value) {
  return starts_with_pattern(value, "9999-99") && two_digits_at(value, 5) >= 1 &&
         two_digits_at(value, 5) <= month_names.size();
}

std::string written_date(std::string_view value) {
  if (!starts_with_month(value) || !starts_with_pattern(value, "9999-99-99")) {
    return "|mm|/|dd|/|yyyy|";
  }
  return concat("|", value.substr(5, 2), "|/|", value.substr(8, 2), "|/|", value.substr(0, 4), "|");
}

std::string written_time(std::string_view value) {
  if (!starts_with_pattern(value, "99:99") || two_digits_at(value, 0) > 23) {
    return "|--|:|--|\u202f|--|";
  }
  const std::size_t hour = two_digits_at(value, 0);
  const std::size_t on_dial = (hour + 11) % 12 + 1;
  const std::string seconds =
      starts_with_pattern(value, "99:99:99") ? concat(":|", value.substr(6, 2), "|") : "";
  return concat(on_dial < 10 ? "|0" : "|", std::to_string(on_dial), "|:|", value.substr(3, 2), "|",
                seconds, hour < 12 ? "\u202f|AM|" : "\u202f|PM|");
}

}  // namespace

std::string date_field_text(std::string_view type, std::string_view value) {
  if (type == "date") {
    return written_date(value);
  }
  if (type == "time") {
    return written_time(value);
  }
  if (type == "month") {
    return starts_with_month(value) ? concat("|", month_names[two_digits_at(value, 5) - 1], "| |",
                                             value.substr(0, 4), "|")
                                    : "|---------| |----|";
  }
  if (type == "week") {
    return starts_with_pattern(value, "9999-W99")
               ? concat("Week |", value.substr(6, 2), "|, |", value.substr(0, 4), "|")
               : "Week |--|, |----|";
  }
  constexpr std::size_t start_of_time = 11;
  return concat(written_date(value), ", ",
                written_time(value.substr(std::min(start_of_time, value.size()))));
}

}  // namespace panto::layout
