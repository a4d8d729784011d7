#include "filter/plan.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "filter/primitives.hpp"
#include "geometry/matrix.hpp"

namespace panto::filter {
namespace {

// SourceGraphic. Its result, and so its boxes, are in the halved grid.
class DrawContent final : public Operation {
 public:
  explicit DrawContent(Halvings halvings) : halvings_(halvings) {}

  void draw(const Request& request, Sources& sources, BitmapView pixels,
            const PixelBox& area) const override {
    const Matrix halving = scaling(std::ldexp(1.0, -halvings_.x), std::ldexp(1.0, -halvings_.y));
    sources.draw_content({pixels, area, halving * request.grid_from_node});
  }

  FilterResult run(const Operands& in) const override {
    FilterResult image = drawing_of(in);
    if (const std::optional<Color>& color = in.request.content.color) {
      return {TintedAlpha{alpha_plane(image, in.task), {color->red, color->green, color->blue}}};
    }
    return image;
  }

 private:
  Halvings halvings_;
};

struct DrawBackground final : Operation {
  void draw(const Request& request, Sources& sources, BitmapView pixels,
            const PixelBox& area) const override {
    sources.draw_background({pixels, area, request.grid_from_node});
  }
  FilterResult run(const Operands& in) const override { return drawing_of(in); }
};

// Preparing the input does all that this and the next one ask for.
struct Crop final : Operation {
  FilterResult run(const Operands& in) const override { return in.first; }
  PixelBox output_bounds(const Step&, const InputBounds& in) const override { return in[0]; }
  bool reads_in_space(std::size_t) const override { return false; }
  std::uint64_t work_per_pixel() const override { return 0; }
};

struct ExtractAlpha final : Operation {
  FilterResult run(const Operands& in) const override { return in.first; }
  PixelBox output_bounds(const Step&, const InputBounds& in) const override { return in[0]; }
  bool reads_color(const Step&, std::size_t) const override { return false; }
};

template <class Kind>
bool does(const Step& step) {
  return dynamic_cast<const Kind*>(step.operation.get()) != nullptr;
}

PixelBox halved(const PixelBox& box, Halvings times) {
  // The margin holds hairlines, which the painter widens to a pixel of any grid.
  return grown({box.left >> times.x, box.top >> times.y, ((box.right - 1) >> times.x) + 1,
                ((box.bottom - 1) >> times.y) + 1},
               {1, 1});
}

// Works out, from the last step back, what each must make.
void trace_needs(std::vector<Step>& steps, const PixelBox& area) {
  steps.back().needed = intersected(area, steps.back().bounds);
  steps.back().needs_color = true;
  for (StepIndex index = steps.size(); index-- > 0;) {
    const Step& step = steps[index];
    for (std::size_t input = 0; input < step.inputs.size() && !step.needed.is_empty(); ++input) {
      Step& read = steps[step.inputs[input]];
      read.needed =
          united(read.needed, intersected(step.operation->area_read(step, input), read.bounds));
      read.needs_color = read.needs_color || step.operation->reads_color(step, input);
      read.last_reader = std::max(read.last_reader, index);
    }
  }
}

}  // namespace

std::vector<Step> make_plan(const Request& request) {
  std::vector<Step> steps = Planner(request).plan();
  trace_needs(steps, request.area);
  return steps;
}

std::vector<Step> Planner::plan() && {
  // A step with no subregion is transparent.
  steps_.push_back({std::make_unique<Crop>()});
  StepIndex result = add_content({}, request_.content.area);
  for (const auto& filter : request_.filters) {
    result = add_filter(*filter, result);
  }
  steps_.resize(result + 1);
  return std::move(steps_);
}

StepIndex Planner::crop(StepIndex input, const Box& box) {
  const PixelBox pixels = on_grid(box);
  return covers(pixels, bounds_of(input)) ? input
                                          : add_step({std::make_unique<Crop>(), {input}, pixels});
}

std::optional<StepIndex> Planner::draw_smaller(StepIndex index, Halvings halvings) {
  if (halvings == Halvings{} || !request_.content.scales_down) {
    return std::nullopt;
  }
  const PixelBox area = halved(request_.content.area, halvings);
  if (does<DrawContent>(steps_[index])) {
    return add_content(halvings, area);
  }
  if (does<ExtractAlpha>(steps_[index]) && does<DrawContent>(steps_[steps_[index].inputs[0]])) {
    return add_alpha(add_content(halvings, area), area);
  }
  return std::nullopt;
}

StepIndex Planner::add_step(Step step) {
  InputBounds inputs{};
  for (std::size_t input = 0; input < step.inputs.size(); ++input) {
    inputs.at(input) = bounds_of(step.inputs[input]);
  }
  step.bounds = intersected(step.operation->output_bounds(step, inputs), step.subregion);
  if (step.bounds.is_empty()) {
    return transparent;
  }
  steps_.push_back(std::move(step));
  return steps_.size() - 1;
}

StepIndex Planner::add_content(Halvings halvings, const PixelBox& area) {
  return add_step({std::make_unique<DrawContent>(halvings), {}, area});
}

StepIndex Planner::add_alpha(StepIndex input, const PixelBox& area) {
  return add_step({std::make_unique<ExtractAlpha>(), {input}, area});
}

StepIndex Planner::add_filter(const scene::Filter& filter, StepIndex source) {
  const PixelBox region = on_grid(filter.region);
  const StepIndex graphic = crop(source, filter.region);
  const StepIndex background = add_step({std::make_unique<DrawBackground>(), {}, region});
  // In the order of StandardInput.
  const std::array<StepIndex, 4> standard{graphic, add_alpha(graphic, region), background,
                                          add_alpha(background, region)};
  std::vector<StepIndex> results;
  for (const scene::FilterPrimitive& written : filter.primitives) {
    Primitive primitive{{}, written.subregion, filter.region, written.interpolation};
    for (const scene::FilterInput& input : written.inputs) {
      const std::size_t* earlier = std::get_if<std::size_t>(&input);
      if (earlier != nullptr && primitive.inputs.empty()) {
        primitive.first_input_subregion = filter.primitives[*earlier].subregion;
      }
      primitive.inputs.push_back(earlier != nullptr ? results[*earlier]
                                                    : standard.at(static_cast<std::size_t>(
                                                          std::get<scene::StandardInput>(input))));
    }
    results.push_back(
        std::visit([&](const auto& operation) { return add_steps(*this, operation, primitive); },
                   written.operation));
  }
  return results.empty() ? transparent : results.back();
}

}  // namespace panto::filter
