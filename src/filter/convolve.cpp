// Filter Effects Level 1, section 9.9.
#include "base/pacer.hpp"
#include "filter/extend.hpp"
#include "filter/primitives.hpp"

namespace panto::filter {
namespace {

using fe::ConvolveMatrix;

// Under a kernel with many times as many, one strip can take seconds.
constexpr std::size_t weights_per_step = 256;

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

// The pixels under the kernel as its target goes over `area`.
PixelBox kernel_window(const ConvolveMatrix& matrix, const PixelBox& area) {
  if (area.is_empty()) {
    return {};
  }
  return {area.left - matrix.target_x, area.top - matrix.target_y,
          area.right - matrix.target_x + matrix.columns - 1,
          area.bottom - matrix.target_y + matrix.rows - 1};
}

class Convolve final : public Operation {
 public:
  explicit Convolve(const ConvolveMatrix& matrix) : matrix_(matrix) {}

  FilterResult run(const Operands& in) const override {
    const PixelBox& area = in.area();
    const PixelBox window = kernel_window(matrix_, area);
    const FilterResult extended = extend(in.first, extension(in.step), window, in.task);
    const Plane<Pixel> pixels = matrix_.preserve_alpha
                                    ? map_pixels(extended, window, in.task,
                                                 [](Samples some) { return unpremultiply(some); })
                                    : pixel_plane(extended, in.task);
    const auto make_kernel = [&] {
      return [&, &matrix = matrix_, stride = pixels.view().stride, pacer = Pacer(in.task)](
                 Pixel* out, int y) mutable {
        const Pixel* corner = pixels.row(y - matrix.target_y);
        for (int x = 0; x < area.width(); x += float_lanes) {
          pacer.step(matrix.weights.size() / weights_per_step);
          simd::store(out + x, convolve_at(corner + x, stride, matrix));
        }
      };
    };
    return {make_plane<Pixel>(area, Effort::heavy, in.task, make_kernel), in.first.space};
  }
  PixelBox output_bounds(const Step& step, const InputBounds& inputs) const override {
    const bool is_local = matrix_.bias <= 0 && matrix_.edge_mode != fe::EdgeMode::wrap;
    return is_local ? grown(inputs[0], {matrix_.columns, matrix_.rows}) : step.subregion;
  }
  PixelBox area_read(const Step& step, std::size_t) const override {
    return extension(step).input_for(kernel_window(matrix_, step.needed));
  }
  std::uint64_t work_per_pixel() const override { return heavy_work + matrix_.weights.size(); }

 private:
  Extension extension(const Step& step) const {
    return {to_box(step.subregion), matrix_.edge_mode};
  }

  const ConvolveMatrix& matrix_;
};

}  // namespace

StepIndex add_steps(Planner& planner, const fe::ConvolveMatrix& matrix,
                    const Primitive& primitive) {
  return planner.add<Convolve>(primitive, matrix);
}

}  // namespace panto::filter
