#pragma once

#include "layout/svg_text/text_line.hpp"

namespace panto::layout {

/// Gives each cluster its matrix, by the characters' positions, the chunks' anchors and their paths
/// (SVG 2, section 11.5, steps 4 and 6 to 8).
void place_clusters(const TextContent& content, const TextPositions& positions, TextLine& line);

}  // namespace panto::layout
