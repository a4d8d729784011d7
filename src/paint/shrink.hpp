#pragma once

#include <optional>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "paint/node_instance.hpp"

namespace panto::paint {

/// The pixels of a copy of the image with about one for each of the device's. Nothing where the
/// image itself is to be sampled.
std::optional<PixelBox> shrunk_size(const scene::Image& image, const NodeInstance& instance);

/// Each pixel is the mean of the area of `source` that it stands for, so nothing aliases. Neither
/// side is longer than the source's.
Bitmap shrunk(ConstBitmapView source, int width, int height, Task& task);

}  // namespace panto::paint
