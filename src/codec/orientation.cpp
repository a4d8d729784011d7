#include "codec/orientation.hpp"

#include <algorithm>
#include <cstddef>

#include "base/byte_order.hpp"

namespace panto::codec {
namespace {

std::size_t tiff_number(std::string_view tiff, std::size_t at, std::size_t size) {
  return tiff.starts_with("II") ? little_endian_at(tiff, at, size) : big_endian_at(tiff, at, size);
}

/// How the stored pixels are read to give the upright ones.
struct ReadingOrder {
  bool swaps_axes = false;
  bool from_right = false;
  bool from_bottom = false;
};

ReadingOrder reading_order(ExifOrientation orientation) {
  using enum ExifOrientation;
  return {.swaps_axes = orientation >= transpose,
          .from_right = orientation == mirror || orientation == turn_half ||
                        orientation == transverse || orientation == turn_left,
          .from_bottom = orientation == turn_half || orientation == flip ||
                         orientation == turn_right || orientation == transverse};
}

}  // namespace

ExifOrientation read_orientation(std::string_view exif) {
  constexpr std::size_t orientation_tag = 0x112;
  constexpr std::size_t entry_size = 12;
  constexpr std::size_t value_in_entry = 8;
  if (!exif.starts_with("II") && !exif.starts_with("MM")) {
    return ExifOrientation::upright;
  }
  const std::size_t directory = tiff_number(exif, 4, 4);
  const std::size_t entries = tiff_number(exif, directory, 2);
  for (std::size_t i = 0; i < entries; ++i) {
    const std::size_t entry = directory + 2 + i * entry_size;
    const std::size_t value = tiff_number(exif, entry + value_in_entry, 2);
    if (tiff_number(exif, entry, 2) == orientation_tag && value >= 1 &&
        value <= static_cast<std::size_t>(ExifOrientation::turn_left)) {
      return static_cast<ExifOrientation>(value);
    }
  }
  return ExifOrientation::upright;
}

Bitmap turn_upright(Bitmap stored, ExifOrientation orientation, const Task& task) {
  if (orientation == ExifOrientation::upright) {
    return stored;
  }
  const auto [swaps_axes, from_right, from_bottom] = reading_order(orientation);
  const int width = stored.width();
  const int height = stored.height();
  Bitmap turned =
      swaps_axes ? Bitmap::uninitialized(height, width) : Bitmap::uninitialized(width, height);
  // In strips, so that reading down columns finds their rows still in the cache.
  constexpr int strip_width = 64;
  for (int left = 0; left < turned.width(); left += strip_width) {
    task.checkpoint();
    for (int y = 0; y < turned.height(); ++y) {
      for (int x = left; x < std::min(turned.width(), left + strip_width); ++x) {
        const int column = swaps_axes ? y : x;
        const int row = swaps_axes ? x : y;
        turned.row(y)[x] = stored.row(from_bottom ? height - 1 - row
                                                  : row)[from_right ? width - 1 - column : column];
      }
    }
  }
  return turned;
}

Matrix upright_from_stored(ExifOrientation orientation, int width, int height) {
  const auto [swaps_axes, from_right, from_bottom] = reading_order(orientation);
  const double across = from_right ? -1 : 1;
  const double down = from_bottom ? -1 : 1;
  const double left = from_right ? width : 0;
  const double top = from_bottom ? height : 0;
  return swaps_axes ? Matrix{0, across, down, 0, top, left} : Matrix{across, 0, 0, down, left, top};
}

}  // namespace panto::codec
