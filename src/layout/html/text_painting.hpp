#pragma once

#include "layout/html/box_painting.hpp"

namespace panto::layout::html {

/// A run of text with its shadows and decorations. `pen` is the start of its baseline.
scene::NodePtr paint_text(Context& context, const Piece& run, Point pen);

}  // namespace panto::layout::html
