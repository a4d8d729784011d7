// The parts of form controls that the theme draws.
#pragma once

#include "layout/core/nodes.hpp"
#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// For a fragment whose box has a widget. `origin` is the corner of its border box.
void paint_widget(const BoxFragment& fragment, Point origin, Nodes& nodes);

}  // namespace panto::layout
