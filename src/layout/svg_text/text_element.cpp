#include "layout/svg_text/text_element.hpp"

#include <algorithm>

#include "layout/svg_text/text_length.hpp"
#include "layout/svg_text/text_painter.hpp"
#include "layout/svg_text/text_placement.hpp"

namespace panto::layout {

Content lay_out_text(Context& context, const StyledElement& text) {
  return lay_out_text_part(context, text, text.element);
}

Content lay_out_text_part(Context& context, const StyledElement& text,
                          const dom::Element& element) {
  const TextContent content = collect_text(context, text);
  const auto part = std::ranges::find_if(content.parts, [&](const TextContentElement& each) {
    return &each.styled.element == &element;
  });
  if (part == content.parts.end() || part->start == part->end) {
    return {};
  }
  const TextPositions positions(context, content);
  TextLine line = shape_text(content, positions, context.task());
  fit_text_lengths(context, content, positions, line);
  place_clusters(content, positions, line);
  return paint_text(context, content, line, part - content.parts.begin());
}

}  // namespace panto::layout
