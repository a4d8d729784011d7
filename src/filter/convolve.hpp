#pragma once

#include "filter/picture.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// The pixels under the kernel as its target goes over `area`.
PixelBox kernel_window(const scene::fe::ConvolveMatrix& matrix, const PixelBox& area);

/// feConvolveMatrix. The edge mode applies beyond `edges`.
Picture convolve(const Picture& input, const scene::fe::ConvolveMatrix& matrix,
                 const PixelBox& edges, const PixelBox& area, Task& task);

}  // namespace panto::filter
