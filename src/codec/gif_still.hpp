#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "codec/palette.hpp"

namespace panto::codec {

/// For each pixel its nearest entry, or `clear_index` if it is not solid.
std::vector<std::uint8_t> nearest_indices(ConstBitmapView picture, ColorMatcher& matcher,
                                          std::uint8_t clear_index, const Task& task);

/// A whole file, with a palette chosen for the picture.
std::string encode_gif(ConstBitmapView picture, const Task& task);

}  // namespace panto::codec
