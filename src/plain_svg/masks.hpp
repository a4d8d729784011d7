#pragma once

#include <span>
#include <string>

#include "plain_svg/context.hpp"

namespace panto::plain_svg {

/// The value of `mask` for some layers, of which there is at least one. SVG 1.1 has only single
/// luminance masks, so the other kinds are built of those.
std::string mask_url(std::span<const scene::Mask> layers, const Space& space,
                     const Context& context);

}  // namespace panto::plain_svg
