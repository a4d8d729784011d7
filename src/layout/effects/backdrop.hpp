// `backdrop-filter` (Filter Effects Level 2, section 3).
//
// Layout works from the leaves up, so a box does not know what lies behind it. It leaves a
// stand-in, which is filled in once the document is complete. The result is made of ordinary
// filters on shared nodes, so every output format can draw it.
#pragma once

#include "layout/core/box_areas.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

/// Null for `none`. It must be the first child of the group that has the box's own effects.
scene::NodePtr backdrop_stand_in(Resources& resources, const StyledElement& styled,
                                 const RoundedBox& border_edge);

/// A document's root with every stand-in filled in. `canvas` lies behind everything.
scene::NodePtr with_backdrops(const scene::NodePtr& root, const Color& canvas, Budget& budget,
                              Position where);

}  // namespace panto::layout
