#include "paint/shrink.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include "base/simd.hpp"
#include "geometry/matrix.hpp"

namespace panto::paint {
namespace {

constexpr int bytes_per_pixel = sizeof(Pixel);

/// Calls `add(index, weight)` for each of `inputs` that output number `output` overlaps. The
/// weights come to 1.
template <class Add>
void for_each_overlap(int output, int outputs, int inputs, const Add& add) {
  // In these units both inputs and outputs have whole lengths.
  const std::int64_t start = std::int64_t{output} * inputs;
  const std::int64_t end = start + inputs;
  const float unit = 1.0F / static_cast<float>(inputs);
  for (std::int64_t index = start / outputs; index * outputs < end; ++index) {
    const std::int64_t overlap =
        std::min(end, (index + 1) * outputs) - std::max(start, index * outputs);
    add(static_cast<int>(index), static_cast<float>(overlap) * unit);
  }
}

void shrink_row(ConstBitmapView source, int y, BitmapView result, std::span<float> sums) {
  std::ranges::fill(sums, 0);
  for_each_overlap(y, result.height, source.height, [&](int row, float weight) {
    const auto* const bytes = reinterpret_cast<const std::uint8_t*>(source.row(row).data());
    for (std::size_t at = 0; at < sums.size(); ++at) {
      sums[at] += static_cast<float>(bytes[at]) * weight;
    }
  });
  using Bytes [[gnu::vector_size(bytes_per_pixel)]] = std::uint8_t;
  for (int x = 0; x < result.width; ++x) {
    simd::F32x4 sum{};
    for_each_overlap(x, result.width, source.width, [&](int column, float weight) {
      sum += simd::load<simd::F32x4>(&sums[static_cast<std::size_t>(column) * bytes_per_pixel]) *
             weight;
    });
    // Millions of tiny weights may come to a little more than 1.
    const simd::F32x4 level = sum < 255 ? sum + 0.5F : simd::F32x4{} + 255;
    simd::store(&result.row(y)[x],
                __builtin_convertvector(__builtin_convertvector(level, simd::I32x4), Bytes));
  }
}

int fitted_size(int size, double scale) {
  // Bilinear sampling reads every pixel down to a half, and is sharper than shrinking first.
  constexpr double least_direct_scale = 0.7;
  constexpr double rounding = 1e-3;
  if (!(scale < least_direct_scale)) {
    return size;
  }
  return std::max(1, static_cast<int>(std::ceil(size * scale - rounding)));
}

}  // namespace

std::optional<PixelBox> shrunk_size(const scene::Image& image, const NodeInstance& instance) {
  Size scales = axis_scales(instance.device_from_node);
  // The tiles of a projection each have a scale of their own. Rounded up, they share a few copies.
  if (instance.context.projection_depth > 0) {
    const auto power_of_two = [](double scale) { return std::exp2(std::ceil(std::log2(scale))); };
    scales = {power_of_two(scales.width), power_of_two(scales.height)};
  }
  const int width = fitted_size(image.bitmap->width(), scales.width);
  const int height = fitted_size(image.bitmap->height(), scales.height);
  if (image.sampling != scene::Sampling::smooth ||
      (width >= image.bitmap->width() && height >= image.bitmap->height())) {
    return std::nullopt;
  }
  return PixelBox{0, 0, width, height};
}

Bitmap shrunk(ConstBitmapView source, int width, int height, Task& task) {
  constexpr int rows_per_strip = 32;
  const std::size_t row_bytes = static_cast<std::size_t>(source.width) * bytes_per_pixel;
  task.require(Limit::layer_bytes, row_bytes * sizeof(float));
  Bitmap result = Bitmap::uninitialized(width, height);
  task.for_each((height + rows_per_strip - 1) / rows_per_strip, [&](std::size_t strip) {
    std::vector<float> sums(row_bytes);
    const int top = static_cast<int>(strip) * rows_per_strip;
    simd::run([&] {
      for (int y = top; y < std::min(height, top + rows_per_strip); ++y) {
        task.checkpoint();
        shrink_row(source, y, result.view(), sums);
      }
    });
  });
  return result;
}

}  // namespace panto::paint
