#pragma once

#include "plain_svg/context.hpp"

namespace panto::plain_svg {

/// SVG has no conic gradient. This is a `pattern` of wedges, whose one tile covers `space.box`.
Tag sweep_pattern(const scene::Gradient& gradient, const Space& space, const Context& context);

}  // namespace panto::plain_svg
