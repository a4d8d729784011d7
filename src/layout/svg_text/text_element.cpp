#include "layout/svg_text/text_element.hpp"

#include <algorithm>

#include "layout/svg_text/text_length.hpp"
#include "layout/svg_text/text_painter.hpp"
#include "layout/svg_text/text_placement.hpp"

namespace panto::layout {

Content SvgTextLayout::lay_out(const StyledElement& text, const dom::Element& element) {
  const TextContent content = collect_text(text, paths_, resources_.budget);
  const auto part = std::ranges::find_if(content.parts, [&](const TextContentElement& each) {
    return &each.styled.element == &element;
  });
  if (part == content.parts.end() || part->start == part->end) {
    return {};
  }
  const TextPositions positions(content);
  TextLine line = shape_text(content, positions, text.task());
  fit_text_lengths(content, positions, line);
  place_clusters(content, positions, line);
  return paint_text(resources_, color_glyphs_, content, line, part - content.parts.begin());
}

}  // namespace panto::layout
