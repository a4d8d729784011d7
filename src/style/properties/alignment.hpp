// The values of CSS Box Alignment Level 3, and of the properties of `display: -webkit-box`.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

enum class Align : std::uint8_t {
  automatic,
  normal,
  stretch,
  baseline,
  last_baseline,
  center,
  start,
  end,
  flex_start,
  flex_end,
  self_start,
  self_end,
  left,
  right,
  space_between,
  space_around,
  space_evenly
};
constexpr std::string_view keywords_of(Align) {
  return "auto normal stretch baseline last center start end flex-start flex-end self-start "
         "self-end left right space-between space-around space-evenly";
}

struct Alignment {
  Align align = Align::normal;
  /// Whether what overflows is aligned to the start instead.
  bool is_safe = false;

  bool is_baseline() const { return align == Align::baseline || align == Align::last_baseline; }
  bool is_normal_or_stretch() const { return align == Align::normal || align == Align::stretch; }
  bool operator==(const Alignment&) const = default;
};

enum class BoxOrient : std::uint8_t { horizontal, vertical };
constexpr std::string_view keywords_of(BoxOrient) {
  return "horizontal|inline-axis vertical|block-axis";
}
PANTO_KEYWORD_ENUM(BoxDirection, normal, reverse);
PANTO_KEYWORD_ENUM(BoxPack, start, end, center, justify);
PANTO_KEYWORD_ENUM(BoxAlign, stretch, start, end, center, baseline);

std::optional<Alignment> take_align_content(Reader& in);
std::optional<Alignment> take_justify_content(Reader& in);
std::optional<Alignment> take_align_self(Reader& in);
std::optional<Alignment> take_justify_self(Reader& in);
std::optional<Alignment> take_align_items(Reader& in);
/// `legacy` is read, and left out of the value.
std::optional<Alignment> take_justify_items(Reader& in);

std::string serialize(const Alignment& alignment);

}  // namespace panto::style
