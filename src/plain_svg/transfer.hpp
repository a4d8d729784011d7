#pragma once

#include "plain_svg/markup.hpp"
#include "scene/filter.hpp"

namespace panto::plain_svg {

/// The scene has only the levels that the functions give. Each is written as the shortest function
/// that gives them again to within one level.
Tag component_transfer_tag(const scene::fe::ComponentTransfer& transfer);

}  // namespace panto::plain_svg
