// The elements of filter primitives, without their inputs, subregions and results.
#pragma once

#include <string_view>

#include "plain_svg/markup.hpp"
#include "scene/filter.hpp"

namespace panto::plain_svg {

/// An `feImage` is left without its reference, and an `feDisplacementMap` gets the larger scale.
Tag primitive_tag(const scene::FilterOperation& operation, const Precision& precision);

/// The scale of the two that moves pixels farther.
double larger_scale(const scene::fe::DisplacementMap& map);

std::string_view blend_mode_name(BlendMode mode);

}  // namespace panto::plain_svg
