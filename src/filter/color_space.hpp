// Between sRGB and linear light.
#pragma once

#include "filter/result.hpp"

namespace panto::filter {

Tint converted(const Tint& tint, ColorInterpolation from, ColorInterpolation to);
FilterResult converted(const FilterResult& image, ColorInterpolation to, Task& task);

}  // namespace panto::filter
