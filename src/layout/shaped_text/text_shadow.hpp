// `text-shadow`, for SVG and HTML text alike.
#pragma once

#include <functional>

#include "layout/core/nodes.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Gives the nodes of some text with everything in one colour; see `recolored`.
using DrawSilhouette = std::function<Nodes(Color)>;

/// Appends the shadows of `styled`, the lowest first. `glyph_count` is how many `draw` draws.
void append_text_shadows(const StyledElement& styled, std::size_t glyph_count,
                         const DrawSilhouette& draw, Nodes& nodes);

}  // namespace panto::layout
