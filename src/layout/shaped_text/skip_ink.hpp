// Gaps in a decoration where glyphs cross it (CSS Text Decoration Level 4, section 2.10.4).
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "layout/shaped_text/glyph_nodes.hpp"

namespace panto::layout {

/// Where a line lies, measured downwards from the alphabetic baseline.
struct DecorationBand {
  double top = 0;
  double thickness = 0;
};

struct LineInterval {
  double start = 0;
  double end = 0;
};

/// The parts of a line from x = 0 to `length` that keep clear of the glyphs, from left to right.
/// `pixel` is the size of one in user units. `pen_width` is for a line that is thinner than its
/// band, as a wave is.
std::vector<LineInterval> intervals_clear_of(std::span<const PlacedGlyph> glyphs,
                                             const Matrix& user_from_baseline, DecorationBand band,
                                             double length, double pixel,
                                             std::optional<double> pen_width = std::nullopt);

}  // namespace panto::layout
