// The values of CSS Generated Content Level 3 and CSS Lists Level 3, and those of form controls.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "style/properties/image.hpp"
#include "style/properties/vocabulary.hpp"

namespace panto::style {

struct CounterStyleName {
  std::string name;

  bool operator==(const CounterStyleName&) const = default;
};

/// `counter()`, or with a separator `counters()`.
struct CounterFunction {
  std::string counter;
  std::optional<std::string> separator;
  CounterStyleName style;

  bool operator==(const CounterFunction&) const = default;
};

PANTO_KEYWORD_ENUM(Quote, open_quote, close_quote, no_open_quote, no_close_quote);

struct ContentItem : std::variant<std::string, Image, CounterFunction, Quote> {
  using variant::variant;
};

PANTO_KEYWORD_ENUM(NoContent, normal, none);
/// Without its alternative text, which is never drawn.
using Content = OrKeyword<css::SpaceList<ContentItem>, NoContent>;

struct QuotePair {
  std::string open;
  std::string close;

  bool operator==(const QuotePair&) const = default;
};
/// From the outermost inwards.
using Quotes = AutoOr<css::SpaceList<QuotePair>>;

struct CounterChange {
  std::string counter;
  /// Nothing for a reversed counter that starts from the number of its items.
  std::optional<int> value;
  bool is_reversed = false;

  bool operator==(const CounterChange&) const = default;
};
using CounterChanges = css::SpaceList<CounterChange>;

/// The first is `none`, and a string is the marker itself.
struct ListStyleType : std::variant<std::monostate, CounterStyleName, std::string> {
  using variant::variant;
};

PANTO_KEYWORD_ENUM(ListStylePosition, outside, inside);

enum class Appearance : std::uint8_t { none, automatic };
/// The others mean `auto` (CSS Basic User Interface Level 4, section 7.2).
constexpr std::string_view keywords_of(Appearance) {
  return "none auto|button|checkbox|listbox|menulist|menulist-button|meter|progress-bar|radio|"
         "searchfield|textarea|textfield";
}

enum class Resize : std::uint8_t { none, both, horizontal, vertical, block, inline_axis };
constexpr std::string_view keywords_of(Resize) {
  return "none both horizontal vertical block inline";
}

PANTO_KEYWORD_ENUM(FieldSizing, fixed, content);

std::optional<Content> take_content(Reader& in);
std::optional<Quotes> take_quotes(Reader& in);
std::optional<CounterChanges> take_counter_resets(Reader& in);
std::optional<CounterChanges> take_counter_increments(Reader& in);
std::optional<CounterChanges> take_counter_sets(Reader& in);
std::optional<ListStyleType> take_list_style_type(Reader& in);

std::string serialize(const ContentItem& item);
std::string serialize(const QuotePair& pair);
std::string serialize(const CounterChange& change);
std::string serialize(const ListStyleType& type);

}  // namespace panto::style
