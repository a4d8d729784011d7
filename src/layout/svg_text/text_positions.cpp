#include "layout/svg_text/text_positions.hpp"

#include <algorithm>

#include "base/number.hpp"
#include "layout/core/attributes.hpp"

namespace panto::layout {
namespace {

std::vector<style::Length> read_length_list(const StyledElement& styled, std::string_view name) {
  const auto parse = [&](std::string_view text) {
    return style::parse_lengths(text, styled.style, styled.document.sampler().compute_context());
  };
  return read_attribute(styled, name, parse).value_or(std::vector<style::Length>());
}

}  // namespace

TextPositions::TextPositions(const TextContent& content) {
  // Descendants come later, and so override their ancestors.
  for (const TextContentElement& part : content.parts) {
    const dom::Tag tag = part.styled.tag();
    if (part.start < part.end && tag != dom::Tag::text_path && tag != dom::Tag::a) {
      read(content, part);
    }
  }
  // Up to here each shift is the character's own, in user space.
  const Matrix line_from_user = inverse(content.user_from_line).value_or(Matrix{});
  Point total;
  for (CharacterPosition& position : positions_) {
    total = total + line_from_user * position.total_shift;
    position.total_shift = total;
  }
}

CharacterPosition TextPositions::at(std::size_t character) const {
  if (character < positions_.size()) {
    return positions_[character];
  }
  return {.total_shift = positions_.empty() ? Point{} : positions_.back().total_shift};
}

CharacterPosition& TextPositions::entry(std::size_t character) {
  if (character >= positions_.size()) {
    positions_.resize(character + 1);
  }
  return positions_[character];
}

void TextPositions::read(const TextContent& content, const TextContentElement& part) {
  part.styled.task().checkpoint();
  const auto assign_each = [&](std::string_view name, Axis axis, const auto& assign) {
    const std::vector<style::Length> lengths = read_length_list(part.styled, name);
    const double reference = reference_length(part.styled.inherited.viewport, axis);
    for (std::size_t i = 0; i < std::min(lengths.size(), part.end - part.start); ++i) {
      assign(entry(part.start + i), lengths[i].resolve(reference));
    }
  };
  using Entry = CharacterPosition;
  const Matrix& axes = content.user_from_line;
  if (content.is_vertical()) {
    assign_each("x", Axis::horizontal, [&](Entry& to, double x) { to.across = x * axes.c; });
    assign_each("y", Axis::vertical, [&](Entry& to, double y) { to.along = y * axes.b; });
  } else {
    assign_each("x", Axis::horizontal, [](Entry& to, double x) { to.along = x; });
    assign_each("y", Axis::vertical, [](Entry& to, double y) { to.across = y; });
  }
  assign_each("dx", Axis::horizontal, [](Entry& to, double dx) { to.total_shift.x = dx; });
  assign_each("dy", Axis::vertical, [](Entry& to, double dy) { to.total_shift.y = dy; });

  const std::optional<std::vector<double>> angles =
      read_attribute(part.styled, "rotate", parse_numbers);
  if (angles && !angles->empty()) {
    part.styled.count_items(part.end - part.start);
    // The last angle holds for the rest of the element.
    for (std::size_t i = part.start; i < part.end; ++i) {
      entry(i).rotation = (*angles)[std::min(i - part.start, angles->size() - 1)];
    }
  }
}

}  // namespace panto::layout
