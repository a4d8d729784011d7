#pragma once

#include "layout/box_paint/backgrounds.hpp"

namespace panto::layout::html {

/// A run of text with its shadows and decorations. `pen` is the start of its baseline.
scene::NodePtr paint_text(Context& context, const Fragment& run, Point pen);

}  // namespace panto::layout::html
