#pragma once

#include "layout/resources/resources.hpp"

namespace panto::layout {

/// A document's root in host space, with its transform, effects, border and background images but
/// not its background colour, which fills the canvas.
scene::NodePtr lay_out_root(Resources& resources, const StyledElement& root);

}  // namespace panto::layout
