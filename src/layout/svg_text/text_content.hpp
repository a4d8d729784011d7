// The first step of SVG text layout: a `text` element's characters and the elements they lie in.
#pragma once

#include <array>
#include <cstddef>
#include <deque>
#include <forward_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "layout/core/budget.hpp"
#include "layout/shaped_text/text_style.hpp"
#include "layout/svg_text/baselines.hpp"
#include "layout/svg_text/text_path.hpp"

namespace panto::layout {

/// The `text` element, or one that is rendered inside it.
struct TextContentElement {
  StyledElement styled;
  std::string_view language;
  /// Null for the `text` element.
  const TextContentElement* parent = nullptr;
  /// Its characters, those of its descendants included.
  std::size_t start = 0;
  std::size_t end = 0;
  /// The index of the first part that follows it and is no descendant.
  std::size_t next_part = 0;

  /// The path of the `textPath` that it is or lies in.
  std::shared_ptr<const TextPath> path;
  /// For each of `drawn_decorations`, the nearest part that asks for it, or null.
  std::array<const TextContentElement*, drawn_decorations.size()> decorating_elements{};
  /// The nearest part with a `unicode-bidi`, or null, and how many there are around this one.
  const TextContentElement* embedding = nullptr;
  int embedding_depth = 0;

  /// Only for a part whose font is used.
  std::optional<TextStyle> font;
  style::Baseline dominant_baseline = style::Baseline::automatic;
  /// Its own and its ancestors' `baseline-shift`, upwards.
  double baseline_shift = 0;
  /// For a part with characters: how far below the line its alphabetic baseline lies.
  double baseline_offset = 0;
  /// Whether each cluster takes a half turn in its cell, after any turn that shaping gives it.
  bool is_inverted = false;
};

/// Text is laid out along x in a space of its own, which vertical writing modes turn.
struct TextContent {
  /// After white space is collapsed: SVG 2's addressable characters.
  std::u32string characters;
  /// The innermost part of each character.
  std::vector<const TextContentElement*> part_at;
  /// In document order. They refer to each other, and a deque's members stay where they are.
  std::deque<TextContentElement> parts;
  /// Those around the `text` element that decorate it.
  std::forward_list<TextContentElement> containers;
  Matrix user_from_line;
  /// Only for a text with upright glyphs or a baseline that depends on its font.
  std::optional<PixelGrid> grid;

  bool is_vertical() const { return user_from_line.a == 0; }
};

TextContent collect_text(const StyledElement& text, TextPathCache& paths, Budget& budget);

}  // namespace panto::layout
