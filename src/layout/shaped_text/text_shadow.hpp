// `text-shadow`, for SVG and HTML text alike.
#pragma once

#include <functional>
#include <vector>

#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Gives the nodes of some text with everything in one colour; see `recolored`.
using DrawSilhouette = std::function<std::vector<scene::NodePtr>(Color)>;

/// Appends the shadows of `styled`, the lowest first. `glyph_count` is how many `draw` draws.
void append_text_shadows(const StyledElement& styled, std::size_t glyph_count,
                         const DrawSilhouette& draw, std::vector<scene::NodePtr>& nodes);

}  // namespace panto::layout
