#include "filter/apply.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "filter/blend.hpp"
#include "filter/color_space.hpp"
#include "filter/composite.hpp"
#include "filter/convolve.hpp"
#include "filter/displace.hpp"
#include "filter/lighting.hpp"
#include "filter/morphology.hpp"
#include "filter/plan.hpp"
#include "filter/recolor.hpp"
#include "filter/turbulence.hpp"
#include "geometry/matrix.hpp"

namespace panto::filter {
namespace {

namespace fe = scene::fe;

std::uint64_t work_of_steps(const std::vector<Step>& steps) {
  constexpr double work_per_step = 4000;
  constexpr double most_work = 1e18;
  double work = 0;
  for (const Step& step : steps) {
    work += work_per_step +
            static_cast<double>(step.needed.area()) * static_cast<double>(work_per_pixel(step));
  }
  return static_cast<std::uint64_t>(std::min(work, most_work));
}

// Does one step's action, with inputs that are cropped and converted as it needs them.
struct StepRunner {
  const Request& request;
  Sources& sources;
  Task& task;
  const Step& step;
  const PixelBox& area;
  const Picture& first;
  const Picture& second;
  /// The space that the result will be wanted in, as far as that is known.
  ColorInterpolation next_space;

  template <class Draw>
  Picture draw(const Matrix& grid_from_node, const Draw& onto) const {
    const auto pixels = Plane<Pixel>::transparent(area, task);
    onto(Sheet{pixels.view(), area, grid_from_node});
    return {pixels};
  }

  Picture operator()(const DrawContent& content) const {
    const Matrix halving =
        scaling(std::ldexp(1.0, -content.halvings.x), std::ldexp(1.0, -content.halvings.y));
    Picture picture = draw(halving * request.grid_from_node,
                           [&](const Sheet& sheet) { sources.draw_content(sheet); });
    if (const std::optional<Color>& color = request.content.color) {
      return {Stencil{alpha_plane(picture, task), {color->red, color->green, color->blue}}};
    }
    return picture;
  }
  Picture operator()(const DrawBackground& /*action*/) const {
    return draw(request.grid_from_node,
                [&](const Sheet& sheet) { sources.draw_background(sheet); });
  }
  Picture operator()(const fe::Image& image) const {
    return draw(request.grid_from_node,
                [&](const Sheet& sheet) { sources.draw_node(*image.content, sheet); });
  }
  Picture operator()(const fe::Flood& action) const { return flood(action.color, area, task); }
  Picture operator()(const MakeNoise& noise) const {
    return {turbulence(noise.turbulence, noise.tile, request.grid_from_node, area, task),
            step.space};
  }

  // Preparing the input has done all that these two ask for.
  Picture operator()(const Crop& /*action*/) const { return first; }
  Picture operator()(const TakeSilhouette& /*action*/) const { return first; }

  Picture operator()(const Shift& shift) const {
    return map_plane(
        first, [&](const auto& plane) { return plane.moved(shift.distance.x, shift.distance.y); });
  }
  Picture operator()(const Morph& morph) const {
    return morphology(first, morph.extreme, morph.radius, area, task);
  }
  Picture operator()(const Convolve& action) const {
    return convolve(first, *action.matrix, step.subregion, area, task);
  }
  Picture operator()(const Blur& blur) const { return blur.apply(first, area, next_space, task); }
  Picture operator()(const Extension& tiling) const { return extend(first, tiling, area, task); }
  Picture operator()(const fe::ColorMatrix& matrix) const {
    return recolor(first, matrix, area, task);
  }
  Picture operator()(const fe::ComponentTransfer& transfer) const {
    return recolor(first, transfer, area, task);
  }
  Picture operator()(const fe::Lighting& lighting) const {
    return illuminate({alpha_plane(first, task), step.subregion}, lighting, step.space, area, task);
  }

  Picture operator()(const fe::Arithmetic& factors) const {
    return arithmetic(first, second, factors, area, task);
  }
  Picture operator()(const fe::Blend& action) const {
    return blend(first, second, action.mode, area, task);
  }
  Picture operator()(const fe::Composite& action) const {
    return composite(first, second, action.operation, area, task);
  }
  Picture operator()(const fe::DisplacementMap& map) const {
    return displace(first, second, map, area, task);
  }
};

Picture prepare_input(const Picture& result, const Step& reader, std::size_t input, Task& task) {
  Picture picture = cropped(result, area_read(reader, input));
  if (!reads_color(reader, input)) {
    picture = silhouette(picture, task);
  }
  return reads_in_space(reader, input) ? converted(picture, reader.space, task) : picture;
}

}  // namespace

std::uint64_t work_of(const Request& request) {
  return work_of_steps(make_plan(request));
}

Plane<Pixel> apply(const Request& request, Sources& sources, Task& task) {
  const std::vector<Step> steps = make_plan(request);
  task.spend(Limit::filter_work, work_of_steps(steps));

  std::vector<Picture> results(steps.size());
  for (std::size_t index = 0; index < steps.size(); ++index) {
    const Step& step = steps[index];
    if (step.needed.is_empty()) {
      continue;
    }
    task.checkpoint();
    std::array<Picture, 2> inputs;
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
    const Picture result = std::visit(
        StepRunner{request, sources, task, step, step.needed, inputs[0], inputs[1], next_space},
        step.action);
    results[index] = step.needs_color ? result : silhouette(result, task);
  }
  return pixel_plane(converted(results.back(), ColorInterpolation::srgb, task), task);
}

}  // namespace panto::filter
