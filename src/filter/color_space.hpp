// Between sRGB and linear light.
#pragma once

#include "filter/picture.hpp"

namespace panto::filter {

Tint converted(const Tint& tint, ColorInterpolation from, ColorInterpolation to);
Picture converted(const Picture& picture, ColorInterpolation to, Task& task);

}  // namespace panto::filter
