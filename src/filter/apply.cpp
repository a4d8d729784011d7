#include "filter/apply.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "filter/color_space.hpp"
#include "filter/plan.hpp"

namespace panto::filter {
namespace {

std::uint64_t work_of_steps(const std::vector<Step>& steps) {
  constexpr double work_per_step = 4000;
  constexpr double most_work = 1e18;
  double work = 0;
  for (const Step& step : steps) {
    work += work_per_step + static_cast<double>(step.needed.area()) *
                                static_cast<double>(step.operation->work_per_pixel());
  }
  return static_cast<std::uint64_t>(std::min(work, most_work));
}

FilterResult prepare_input(const FilterResult& result, const Step& reader, std::size_t input,
                           Task& task) {
  const Operation& operation = *reader.operation;
  FilterResult image = cropped(result, operation.area_read(reader, input));
  if (!operation.reads_color(reader, input)) {
    image = alpha_only(image, task);
  }
  return operation.reads_in_space(input) ? converted(image, reader.space, task) : image;
}

}  // namespace

std::uint64_t rehearse(const Request& request, Sources& sources) {
  const std::vector<Step> steps = make_plan(request);
  for (const Step& step : steps) {
    if (!step.needed.is_empty()) {
      step.operation->draw(request, sources, {}, step.needed);
    }
  }
  return work_of_steps(steps);
}

Plane<Pixel> apply(const Request& request, Sources& sources, Task& task) {
  const std::vector<Step> steps = make_plan(request);
  task.spend(Limit::filter_work, work_of_steps(steps));

  std::vector<FilterResult> results(steps.size());
  for (std::size_t index = 0; index < steps.size(); ++index) {
    const Step& step = steps[index];
    if (step.needed.is_empty()) {
      continue;
    }
    task.checkpoint();
    std::array<FilterResult, 2> inputs;
    for (std::size_t input = 0; input < step.inputs.size(); ++input) {
      inputs.at(input) = prepare_input(results[step.inputs[input]], step, input, task);
    }
    for (const std::size_t input : step.inputs) {
      if (steps[input].last_reader == index) {
        results[input] = {};
      }
    }
    const ColorInterpolation next_space =
        index + 1 == steps.size() ? ColorInterpolation::srgb : step.space;
    const FilterResult result =
        step.operation->run({step, inputs[0], inputs[1], next_space, request, sources, task});
    results[index] = step.needs_color ? result : alpha_only(result, task);
  }
  return pixel_plane(converted(results.back(), ColorInterpolation::srgb, task), task);
}

}  // namespace panto::filter
