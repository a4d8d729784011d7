// Turns a request's primitives into steps, and works out which pixels each must make.
#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "filter/request.hpp"
#include "filter/step.hpp"

namespace panto::filter {

/// The steps that serve a request; the last is the result. Primitives that change nothing give no
/// step. The steps point into the request's filters.
std::vector<Step> make_plan(const Request& request);

/// What every primitive has, with its inputs as steps.
struct Primitive {
  std::vector<StepIndex> inputs;
  Box subregion;
  Box first_input_subregion;
  ColorInterpolation space;
};

/// Collects steps, from the first on, and works out where each can be visible.
class Planner {
 public:
  /// The step that stands for any result without a visible pixel.
  static constexpr StepIndex transparent = 0;

  explicit Planner(const Request& request) : request_(request) {}

  std::vector<Step> plan() &&;

  const Matrix& grid_from_node() const { return request_.grid_from_node; }
  Size on_grid(Size size) const {
    return {size.width * grid_from_node().a, size.height * grid_from_node().d};
  }
  PixelDistance whole_pixels(Size size) const {
    return {round_distance(on_grid(size).width), round_distance(on_grid(size).height)};
  }
  const PixelBox& bounds_of(StepIndex index) const { return steps_[index].bounds; }

  /// A step whose operation is made from `arguments`.
  template <class Kind, class... Arguments>
  StepIndex add(const Primitive& primitive, Arguments&&... arguments) {
    return add_step({std::make_unique<Kind>(std::forward<Arguments>(arguments)...),
                     primitive.inputs, on_grid(primitive.subregion), primitive.space});
  }
  StepIndex crop(StepIndex input, const Box& box);
  /// For a primitive that leaves its input as it is.
  StepIndex pass_through(const Primitive& primitive) {
    return crop(primitive.inputs[0], primitive.subregion);
  }
  /// A step that gives the same as `index` on a halved grid, where drawing anew can do that.
  std::optional<StepIndex> draw_smaller(StepIndex index, Halvings halvings);

 private:
  PixelBox on_grid(const Box& box) const { return pixels_touching(grid_from_node() * box); }
  StepIndex add_step(Step step);
  StepIndex add_content(Halvings halvings, const PixelBox& area);
  StepIndex add_alpha(StepIndex input, const PixelBox& area);
  StepIndex add_filter(const scene::Filter& filter, StepIndex source);

  const Request& request_;
  std::vector<Step> steps_;
};

}  // namespace panto::filter
