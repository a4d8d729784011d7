// The parts of form controls that the theme draws.
#pragma once

#include "layout/core/nodes.hpp"
#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// For a fragment whose box has a widget. `origin` is the corner of its border box.
void paint_widget(const BoxFragment& fragment, Point origin, Nodes& nodes);

/// Where the border of a fieldset is drawn: all of its box but what lies behind its legend.
Path area_beside_legend(const BoxFragment& fieldset, Point origin);

}  // namespace panto::layout
