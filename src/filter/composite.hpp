// Primitives that combine two pictures of one colour space, pixel by pixel.
#pragma once

#include "filter/picture.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

Picture composite(const Picture& source, const Picture& destination, scene::fe::Operator operation,
                  const PixelBox& area, Task& task);

Picture arithmetic(const Picture& first, const Picture& second,
                   const scene::fe::Arithmetic& factors, const PixelBox& area, Task& task);

}  // namespace panto::filter
