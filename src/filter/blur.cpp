// Gaussian blur at a cost that does not grow with the radius: the image is halved until a small
// kernel is wide enough, blurred, and doubled back. Every level is aligned to the grid's origin.
#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "filter/color_space.hpp"
#include "filter/primitives.hpp"
#include "filter/resample.hpp"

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

PixelBox output_through(std::span<const Pass> passes, PixelBox input) {
  for (const Pass& pass : passes) {
    input = pass.output_for(input);
  }
  return input;
}

FilterResult run_passes(FilterResult image, std::span<const Pass> passes, const PixelBox& area,
                        Task& task) {
  for (std::size_t index = 0; index < passes.size(); ++index) {
    const PixelBox needed = input_through(passes.subspan(index + 1), area);
    image = map_plane(
        image, [&](const auto& plane) { return resample(plane, passes[index], needed, task); });
  }
  return image;
}

// How far the input may be reduced beforehand, by averaging, without a visible change. The last
// halving is always ours, so the input's pixels stay under a third of the deviation.
Halvings spare_halvings(Size deviation) {
  return {std::max(0, divide_blur(deviation.width).halvings - 1),
          std::max(0, divide_blur(deviation.height).halvings - 1)};
}

// The boxes of its input are in that input's own, maybe halved, pixels.
class Blur final : public Operation {
 public:
  /// `deviation` is in pixels. The input comes halved as `input` says, at most `spare_halvings`.
  Blur(Size deviation, Halvings input) {
    const AxisBlur x = divide_blur(deviation.width);
    const AxisBlur y = divide_blur(deviation.height);
    shrinking_ = repeat_kernel(AxisKernel::halving(), {x.halvings - input.x, y.halvings - input.y});
    shrinking_.push_back({AxisKernel::gaussian(x.deviation), AxisKernel::gaussian(y.deviation)});
    enlarging_ = repeat_kernel(AxisKernel::doubling(), {x.halvings, y.halvings});
    std::ranges::reverse(enlarging_);
  }

  FilterResult run(const Operands& in) const override {
    const FilterResult small =
        run_passes(in.first, shrinking_, input_through(enlarging_, in.area()), in.task);
    // Converting is cheapest while the image is small.
    return run_passes(converted(small, in.next_space, in.task), enlarging_, in.area(), in.task);
  }
  PixelBox output_bounds(const Step&, const InputBounds& inputs) const override {
    return output_through(enlarging_, output_through(shrinking_, inputs[0]));
  }
  PixelBox area_read(const Step& step, std::size_t) const override {
    return input_through(shrinking_, input_through(enlarging_, step.needed));
  }

 private:
  std::vector<Pass> shrinking_;
  std::vector<Pass> enlarging_;
};

}  // namespace

StepIndex add_steps(Planner& planner, const fe::GaussianBlur& blur, const Primitive& primitive) {
  // Under this deviation no neighbour weighs as much as half a level.
  constexpr double least_deviation = 0.28;
  const Size deviation = planner.on_grid(blur.deviation);
  if (deviation.width < least_deviation && deviation.height < least_deviation) {
    return planner.pass_through(primitive);
  }
  const Halvings halvings = spare_halvings(deviation);
  if (const std::optional<StepIndex> small = planner.draw_smaller(primitive.inputs[0], halvings)) {
    return planner.add<Blur>({{*small}, primitive.subregion, {}, primitive.space}, deviation,
                             halvings);
  }
  return planner.add<Blur>(primitive, deviation, Halvings{});
}

}  // namespace panto::filter
