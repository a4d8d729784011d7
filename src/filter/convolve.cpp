// Filter Effects Level 1, section 9.9.
#include "filter/convolve.hpp"

#include "filter/extend.hpp"

namespace panto::filter {
namespace {

using scene::fe::ConvolveMatrix;

Samples unpremultiply(Samples pixels) {
  const Colors colors = unpack_straight(pixels);
  return (pack_premultiplied({colors.red, colors.green, colors.blue, splat(1)}) & 0x00ffffff) |
         (pixels & 0xff000000);
}

// `corner` is the top left pixel under the kernel, which is applied turned by half a turn.
Samples convolve_at(const Pixel* corner, std::ptrdiff_t stride, const ConvolveMatrix& matrix) {
  Colors sum{};
  auto weight = matrix.weights.rbegin();
  for (int row = 0; row < matrix.rows; ++row) {
    for (int column = 0; column < matrix.columns; ++column, ++weight) {
      const auto pixels = simd::load<Samples>(corner + row * stride + column);
      sum.red += level_at(pixels, 2) * *weight;
      sum.green += level_at(pixels, 1) * *weight;
      sum.blue += level_at(pixels, 0) * *weight;
      sum.alpha += level_at(pixels, 3) * *weight;
    }
  }
  const auto finish = [&](Floats level) { return level / max_level + matrix.bias; };
  Colors result{finish(sum.red), finish(sum.green), finish(sum.blue), finish(sum.alpha)};
  if (!matrix.preserve_alpha) {
    return pack_premultiplied(result);
  }
  const auto target = simd::load<Samples>(corner + matrix.target_y * stride + matrix.target_x);
  result.alpha = level_at(target, 3) / max_level;
  return pack_straight(result);
}

}  // namespace

PixelBox kernel_window(const ConvolveMatrix& matrix, const PixelBox& area) {
  if (area.is_empty()) {
    return {};
  }
  return {area.left - matrix.target_x, area.top - matrix.target_y,
          area.right - matrix.target_x + matrix.columns - 1,
          area.bottom - matrix.target_y + matrix.rows - 1};
}

Picture convolve(const Picture& input, const ConvolveMatrix& matrix, const PixelBox& edges,
                 const PixelBox& area, Task& task) {
  const PixelBox window = kernel_window(matrix, area);
  const Picture extended = extend(input, {to_box(edges), matrix.edge_mode}, window, task);
  const Plane<Pixel> pixels =
      matrix.preserve_alpha
          ? map_pixels(extended, window, task, [](Samples some) { return unpremultiply(some); })
          : pixel_plane(extended, task);
  const auto make_kernel = [&] {
    return [&, stride = pixels.view().stride](Pixel* out, int y) {
      const Pixel* corner = pixels.row(y - matrix.target_y);
      for (int x = 0; x < area.width(); x += float_lanes) {
        simd::store(out + x, convolve_at(corner + x, stride, matrix));
      }
    };
  };
  return {make_plane<Pixel>(area, Effort::heavy, task, make_kernel), input.space};
}

}  // namespace panto::filter
