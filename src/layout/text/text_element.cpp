#include "layout/text/text_element.hpp"

#include "layout/text/text_length.hpp"
#include "layout/text/text_painting.hpp"
#include "layout/text/text_placement.hpp"

namespace panto::layout {

Content lay_out_text(Context& context, const Styled& text) {
  const TextContent content = collect_text(context, text);
  if (content.characters.empty()) {
    return {};
  }
  const TextPositions positions(context, content);
  TextLine line = shape_text(content, positions, context.task());
  fit_text_lengths(context, content, positions, line);
  place_clusters(content, positions, line);
  return paint_text(context, content, line);
}

}  // namespace panto::layout
