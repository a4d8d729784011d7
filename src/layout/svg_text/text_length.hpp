#pragma once

#include "layout/svg_text/text_line.hpp"

namespace panto::layout {

/// Sets the stretch and the spacing of clusters as `textLength` and `lengthAdjust` say (SVG 2,
/// section 11.5, step 5).
void fit_text_lengths(const TextContent& content, const TextPositions& positions, TextLine& line);

}  // namespace panto::layout
