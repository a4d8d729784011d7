#pragma once

#include "base/bitmap.hpp"
#include "base/task.hpp"

namespace panto::paint {

/// Each pixel is the mean of the area of `source` that it stands for, so nothing aliases. Neither
/// side is longer than the source's.
Bitmap shrunk(ConstBitmapView source, int width, int height, Task& task);

}  // namespace panto::paint
