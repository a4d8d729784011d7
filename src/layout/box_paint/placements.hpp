// Where the boxes of elements are painted, for `query` and `explain`.
#pragma once

#include "layout/coordinates/box_placement.hpp"
#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// Of every element that has a box within `root`, whose corner is at `origin`. An element with
/// several fragments gets the rectangle around them.
BoxPlacements placements_within(const BoxFragment& root, Point origin);

}  // namespace panto::layout
