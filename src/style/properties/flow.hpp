// The values of the properties of flow layout: floats, lines, ruby, columns and tables.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

PANTO_KEYWORD_ENUM(Clear, none, left, right, both, inline_start, inline_end);

/// A number of spaces, or a length.
struct TabSize {
  double amount = 0;
  bool is_length = false;

  bool operator==(const TabSize&) const = default;
};

PANTO_KEYWORD_ENUM(RubyPosition, over, under);

PANTO_KEYWORD_ENUM(RubyAlign, space_around, start, center, space_between);

enum class ColumnFill : std::uint8_t { balance, automatic };
constexpr std::string_view keywords_of(ColumnFill) {
  return "balance|balance-all auto";
}

PANTO_KEYWORD_ENUM(ColumnSpan, none, all);

/// There are no pages, so the values for them do nothing.
PANTO_KEYWORD_ENUM(BreakBetween, automatic, avoid, avoid_column, column, avoid_page, page, left,
                   right, recto, verso);

PANTO_KEYWORD_ENUM(BreakInside, automatic, avoid, avoid_column, avoid_page);

PANTO_KEYWORD_ENUM(CaptionSide, top, bottom);

PANTO_KEYWORD_ENUM(EmptyCells, show, hide);

/// An integer of at least one.
std::optional<int> take_count(Reader& in);
std::optional<TabSize> take_tab_size(Reader& in);

std::string serialize(const TabSize& size);
std::optional<TabSize> interpolate(const TabSize& from, const TabSize& to, double progress);

}  // namespace panto::style
