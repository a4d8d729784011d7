// The first step of SVG text layout: a `text` element's characters and the elements they lie in.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <forward_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "layout/text/text_path.hpp"
#include "layout/text/text_style.hpp"

namespace panto::layout {

/// In the order of their enumeration.
inline constexpr std::array drawn_decorations{style::DecorationLine::underline,
                                              style::DecorationLine::overline,
                                              style::DecorationLine::line_through};

/// The `text` element, or one that is rendered inside it.
struct TextPart {
  Styled styled;
  std::string_view language;
  /// Null for the `text` element.
  const TextPart* parent = nullptr;
  /// Its characters, those of its descendants included.
  std::size_t start = 0;
  std::size_t end = 0;
  /// The index of the first part that follows it and is no descendant.
  std::size_t next_part = 0;

  /// The path of the `textPath` that it is or lies in.
  std::shared_ptr<const TextPath> path;
  /// For each of `drawn_decorations`, the nearest part that asks for it, or null.
  std::array<const TextPart*, drawn_decorations.size()> decorators{};
  /// The nearest part with a `unicode-bidi`, or null, and how many there are around this one.
  const TextPart* embedding = nullptr;
  int embedding_depth = 0;

  /// Only for a part whose font is used.
  std::optional<TextStyle> font;
  style::Baseline dominant_baseline = style::Baseline::automatic;
  /// Its own and its ancestors' `baseline-shift`, upwards.
  double baseline_shift = 0;
};

/// Text is laid out along x in a space of its own, which vertical writing modes turn.
struct TextContent {
  /// After white space is collapsed: SVG 2's addressable characters.
  std::u32string characters;
  /// The innermost part of each character.
  std::vector<const TextPart*> part_at;
  /// In document order. They refer to each other, and a deque's members stay where they are.
  std::deque<TextPart> parts;
  /// Those around the `text` element that decorate it.
  std::forward_list<TextPart> containers;
  Matrix user_from_line;

  bool is_vertical() const { return user_from_line.a == 0; }
};

TextContent collect_text(Context& context, const Styled& text);

/// How far above the alphabetic baseline the central one lies.
double central_baseline_height(const TextStyle& font);
/// How far below the line the alphabetic baseline of a part with characters lies.
double baseline_offset(const TextPart& part);

}  // namespace panto::layout
