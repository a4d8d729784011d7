#include "filter/blur.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "filter/color_space.hpp"

namespace panto::filter {
namespace {

// Browsers blur with the three boxes that Filter Effects 9.14 offers from a deviation of 2 on. This
// is the Gaussian that is nearest to them.
constexpr double box_blur_threshold = 2;
constexpr double box_blur_ratio = 0.97;

struct AxisBlur {
  int halvings = 0;
  /// In the pixels of the smallest level.
  double deviation = 0;
};

AxisBlur divide_blur(double deviation) {
  AxisBlur blur{0, deviation > 0 ? std::min(deviation, longest_distance) : 0};
  if (blur.deviation > box_blur_threshold) {
    blur.deviation = std::max(box_blur_threshold, blur.deviation * box_blur_ratio);
  }
  for (; blur.deviation > AxisKernel::max_deviation; ++blur.halvings) {
    const double variance = blur.deviation * blur.deviation - 2 * AxisKernel::rescaling_variance;
    blur.deviation = std::sqrt(variance) / 2;
  }
  return blur;
}

// Passes that apply `kernel` so many times along each axis.
std::vector<Pass> repeat_kernel(const AxisKernel& kernel, Halvings times) {
  std::vector<Pass> passes;
  passes.reserve(std::max(times.x, times.y));
  for (int level = 0; level < std::max(times.x, times.y); ++level) {
    passes.push_back(
        {level < times.x ? kernel : AxisKernel(), level < times.y ? kernel : AxisKernel()});
  }
  return passes;
}

PixelBox input_through(std::span<const Pass> passes, PixelBox area) {
  for (auto pass = passes.rbegin(); pass != passes.rend(); ++pass) {
    area = pass->input_for(area);
  }
  return area;
}

PixelBox reach_through(std::span<const Pass> passes, PixelBox input) {
  for (const Pass& pass : passes) {
    input = pass.reach_of(input);
  }
  return input;
}

Picture run_passes(Picture picture, std::span<const Pass> passes, const PixelBox& area,
                   Task& task) {
  for (std::size_t index = 0; index < passes.size(); ++index) {
    const PixelBox needed = input_through(passes.subspan(index + 1), area);
    picture = map_plane(
        picture, [&](const auto& plane) { return resample(plane, passes[index], needed, task); });
  }
  return picture;
}

}  // namespace

Blur::Blur(Size deviation, Halvings input) {
  const AxisBlur x = divide_blur(deviation.width);
  const AxisBlur y = divide_blur(deviation.height);
  shrinking_ = repeat_kernel(AxisKernel::halving(), {x.halvings - input.x, y.halvings - input.y});
  shrinking_.push_back({AxisKernel::gaussian(x.deviation), AxisKernel::gaussian(y.deviation)});
  enlarging_ = repeat_kernel(AxisKernel::doubling(), {x.halvings, y.halvings});
  std::ranges::reverse(enlarging_);
}

// The last halving is always ours, so the input's pixels stay under a third of the deviation.
Halvings Blur::spare_halvings(Size deviation) {
  return {std::max(0, divide_blur(deviation.width).halvings - 1),
          std::max(0, divide_blur(deviation.height).halvings - 1)};
}

PixelBox Blur::input_for(const PixelBox& area) const {
  return input_through(shrinking_, input_through(enlarging_, area));
}

PixelBox Blur::reach_of(const PixelBox& input) const {
  return reach_through(enlarging_, reach_through(shrinking_, input));
}

Picture Blur::apply(const Picture& input, const PixelBox& area, ColorInterpolation space,
                    Task& task) const {
  const Picture small = run_passes(input, shrinking_, input_through(enlarging_, area), task);
  return run_passes(converted(small, space, task), enlarging_, area, task);
}

}  // namespace panto::filter
