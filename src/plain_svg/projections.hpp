// SVG 1.1 has no perspective, so what lies under one becomes an image.
#pragma once

#include "plain_svg/graphic.hpp"

namespace panto::plain_svg {

/// The content of a node that is a projection, in the node's own space.
Graphic write_projection(const scene::Node& node, const Space& space, const Context& context);

}  // namespace panto::plain_svg
