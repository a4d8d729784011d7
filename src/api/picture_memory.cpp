#include "api/picture_memory.hpp"

#include <algorithm>
#include <cstdint>

#include "paint/raster.hpp"

namespace panto::api {
namespace {

std::uint64_t bytes_of(PixelSize size) {
  return std::uint64_t{sizeof(Pixel)} * size.width * size.height;
}

/// How many times its own size an encoder takes for a picture that it is given whole.
int working_copies(ImageFormat format) {
  constexpr int for_webp = 6;
  return format == ImageFormat::webp ? for_webp : 1;
}

}  // namespace

void charge_bands(PixelSize size, Task& task) {
  // The band itself, and its rows as they are converted and compressed.
  constexpr int copies = 3;
  const int rows = std::min(size.height, paint::band_height(size.width));
  const int bands = std::min(task.threads(), 1 + (size.height - 1) / rows);
  task.spend(Limit::memory_bytes, bytes_of({size.width, rows}) * copies * bands);
}

void charge_image(PixelSize size, Task& task) {
  task.spend(Limit::memory_bytes, bytes_of(size));
}

void charge_still(PixelSize size, const Encoding& encoding, Task& task) {
  charge_bands(size, task);
  if (encoding.format == ImageFormat::webp || encoding.format == ImageFormat::gif) {
    task.spend(Limit::memory_bytes, bytes_of(size) * (1 + working_copies(encoding.format)));
  }
}

void charge_film(PixelSize size, int frames, const Encoding& encoding, Task& task) {
  task.spend(Limit::memory_bytes, bytes_of(size) * (2 + working_copies(encoding.format)) *
                                      std::min(frames, task.threads()));
}

}  // namespace panto::api
