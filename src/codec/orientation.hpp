#pragma once

#include <cstdint>
#include <string_view>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "panto/geometry.hpp"

namespace panto::codec {

/// EXIF's values, each named for what a viewer must do.
enum class ExifOrientation : std::uint8_t {
  upright = 1,
  mirror,
  turn_half,
  flip,
  transpose,
  turn_right,
  transverse,
  turn_left,
};

/// `exif` starts at its TIFF header. Damaged data says upright.
ExifOrientation read_orientation(std::string_view exif);

Bitmap turn_upright(Bitmap stored, ExifOrientation orientation, const Task& task);
/// The same turn, for a picture that is stored at this size.
Matrix upright_from_stored(ExifOrientation orientation, int width, int height);

}  // namespace panto::codec
