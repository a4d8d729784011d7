#pragma once

#include <string>

#include "plain_svg/context.hpp"
#include "plain_svg/images.hpp"
#include "scene/filter.hpp"

namespace panto::plain_svg {

/// The value of `filter`. `space.box` holds all of the source graphic.
std::string filter_url(const scene::Filter& filter, const Space& space, const ImageWriter& images,
                       const Context& context);

}  // namespace panto::plain_svg
