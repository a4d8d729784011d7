#include "filter/plan.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace panto::filter {
namespace {

namespace fe = scene::fe;

PixelBox halved(const PixelBox& box, Halvings times) {
  // The margin holds hairlines, which the painter widens to a pixel of any grid.
  return grown({box.left >> times.x, box.top >> times.y, ((box.right - 1) >> times.x) + 1,
                ((box.bottom - 1) >> times.y) + 1},
               {1, 1});
}

// Turns primitives into steps, from the first on, and works out where each can be visible.
class Planner {
 public:
  explicit Planner(const Request& request) : request_(request) {}

  std::vector<Step> plan() {
    // A step with no subregion is transparent.
    steps_.emplace_back();
    std::size_t result = add({DrawContent{}, {}, request_.content.area});
    for (const auto& filter : request_.filters) {
      result = add_filter(*filter, result);
    }
    steps_.resize(result + 1);
    return std::move(steps_);
  }

 private:
  static constexpr std::size_t transparent = 0;

  // One primitive, with its inputs as steps.
  struct Primitive {
    std::vector<std::size_t> inputs;
    Box subregion;
    Box first_input_subregion;
    ColorInterpolation space;
  };

  PixelBox on_grid(const Box& box) const { return pixels_touching(request_.grid_from_node * box); }
  Size on_grid(Size size) const {
    return {size.width * request_.grid_from_node.a, size.height * request_.grid_from_node.d};
  }
  PixelSize whole_pixels(Size size) const {
    return {round_distance(on_grid(size).width), round_distance(on_grid(size).height)};
  }
  fe::LightPosition on_grid(const fe::LightPosition& position) const {
    const Matrix& matrix = request_.grid_from_node;
    return {matrix * position.place, position.height * (matrix.a + matrix.d) / 2};
  }

  std::size_t add(Step step) {
    std::array<PixelBox, 2> reaches{};
    for (std::size_t input = 0; input < step.inputs.size(); ++input) {
      reaches.at(input) = steps_[step.inputs[input]].reach;
    }
    step.reach = reach_of(step, reaches[0], reaches[1]);
    if (step.reach.is_empty()) {
      return transparent;
    }
    steps_.push_back(std::move(step));
    return steps_.size() - 1;
  }

  std::size_t add(Action action, const Primitive& primitive) {
    return add(
        {std::move(action), primitive.inputs, on_grid(primitive.subregion), primitive.space});
  }

  std::size_t crop(std::size_t input, const Box& box) {
    const PixelBox pixels = on_grid(box);
    return covers(pixels, steps_[input].reach) ? input : add({Crop{}, {input}, pixels});
  }

  std::size_t add_filter(const scene::Filter& filter, std::size_t source) {
    const PixelBox region = on_grid(filter.region);
    const std::size_t graphic = crop(source, filter.region);
    const std::size_t background = add({DrawBackground{}, {}, region});
    // In the order of StandardInput.
    const std::array<std::size_t, 4> standard{graphic, add({TakeSilhouette{}, {graphic}, region}),
                                              background,
                                              add({TakeSilhouette{}, {background}, region})};
    std::vector<std::size_t> results;
    for (const scene::FilterPrimitive& written : filter.primitives) {
      Primitive primitive{{}, written.subregion, filter.region, written.interpolation};
      for (const scene::FilterInput& input : written.inputs) {
        const std::size_t* earlier = std::get_if<std::size_t>(&input);
        if (earlier != nullptr && primitive.inputs.empty()) {
          primitive.first_input_subregion = filter.primitives[*earlier].subregion;
        }
        primitive.inputs.push_back(
            earlier != nullptr
                ? results[*earlier]
                : standard.at(static_cast<std::size_t>(std::get<scene::StandardInput>(input))));
      }
      results.push_back(std::visit(
          [&](const auto& operation) { return lower(operation, primitive); }, written.operation));
    }
    return results.empty() ? transparent : results.back();
  }

  template <class Operation>
  std::size_t lower(const Operation& operation, const Primitive& primitive) {
    return add(operation, primitive);
  }

  std::size_t lower(const fe::Merge& /*merge*/, const Primitive& primitive) {
    std::size_t result = transparent;
    for (const std::size_t input : primitive.inputs) {
      result = lower(fe::Composite{}, {{input, result}, primitive.subregion, {}, primitive.space});
    }
    return result;
  }

  std::size_t lower(const fe::Composite& composite, const Primitive& primitive) {
    const std::size_t source = primitive.inputs[0];
    const std::size_t destination = primitive.inputs[1];
    if (composite.operation == fe::Operator::over &&
        (source == transparent || destination == transparent)) {
      return crop(source == transparent ? destination : source, primitive.subregion);
    }
    return add(composite, primitive);
  }

  std::size_t lower(const fe::Blend& blend, const Primitive& primitive) {
    const bool overlaps =
        !intersected(steps_[primitive.inputs[0]].reach, steps_[primitive.inputs[1]].reach)
             .is_empty();
    return blend.mode != BlendMode::normal && overlaps ? add(blend, primitive)
                                                       : lower(fe::Composite{}, primitive);
  }

  std::size_t lower(const fe::ColorMatrix& matrix, const Primitive& primitive) {
    return matrix == fe::ColorMatrix{} ? crop(primitive.inputs[0], primitive.subregion)
                                       : add(matrix, primitive);
  }

  std::size_t lower(const fe::ConvolveMatrix& matrix, const Primitive& primitive) {
    return add(Convolve{&matrix}, primitive);
  }

  std::size_t lower(fe::DisplacementMap map, const Primitive& primitive) {
    map.scale = on_grid(map.scale);
    return add(map, primitive);
  }

  std::size_t lower(const fe::GaussianBlur& blur, Primitive primitive) {
    // Under this deviation no neighbour weighs as much as half a level.
    constexpr double least_deviation = 0.28;
    const Size deviation = on_grid(blur.deviation);
    if (deviation.width < least_deviation && deviation.height < least_deviation) {
      return crop(primitive.inputs[0], primitive.subregion);
    }
    const Halvings halvings = Blur::spare_halvings(deviation);
    if (const std::optional<std::size_t> small = draw_smaller(primitive.inputs[0], halvings)) {
      primitive.inputs[0] = *small;
      return add(Blur(deviation, halvings), primitive);
    }
    return add(Blur(deviation), primitive);
  }

  // A step that gives the same as `index` on a halved grid, where drawing anew can do that.
  std::optional<std::size_t> draw_smaller(std::size_t index, Halvings halvings) {
    if (halvings == Halvings{} || !request_.content.scales_down) {
      return std::nullopt;
    }
    const PixelBox area = halved(request_.content.area, halvings);
    if (std::holds_alternative<DrawContent>(steps_[index].action)) {
      return add({DrawContent{halvings}, {}, area});
    }
    if (std::holds_alternative<TakeSilhouette>(steps_[index].action) &&
        std::holds_alternative<DrawContent>(steps_[steps_[index].inputs[0]].action)) {
      return add({TakeSilhouette{}, {add({DrawContent{halvings}, {}, area})}, area});
    }
    return std::nullopt;
  }

  std::size_t lower(fe::Lighting lighting, const Primitive& primitive) {
    if (auto* point = std::get_if<fe::PointLight>(&lighting.light)) {
      point->position = on_grid(point->position);
    } else if (auto* spot = std::get_if<fe::SpotLight>(&lighting.light)) {
      spot->position = on_grid(spot->position);
      spot->target = on_grid(spot->target);
    }
    return add(lighting, primitive);
  }

  std::size_t lower(const fe::Morphology& morphology, const Primitive& primitive) {
    const PixelSize radius = whole_pixels(morphology.radius);
    return radius == PixelSize{} ? crop(primitive.inputs[0], primitive.subregion)
                                 : add(Morph{morphology.extreme, radius}, primitive);
  }

  std::size_t lower(const fe::Offset& offset, const Primitive& primitive) {
    const PixelSize distance = whole_pixels({offset.shift.x, offset.shift.y});
    return distance == PixelSize{} ? crop(primitive.inputs[0], primitive.subregion)
                                   : add(Shift{distance}, primitive);
  }

  std::size_t lower(const fe::Tile& /*tile*/, const Primitive& primitive) {
    const Box tile = request_.grid_from_node * primitive.first_input_subregion;
    return primitive.inputs[0] == transparent ? transparent
                                              : add(Extension{tile, fe::EdgeMode::wrap}, primitive);
  }

  std::size_t lower(const fe::Turbulence& turbulence, const Primitive& primitive) {
    return add(MakeNoise{turbulence, primitive.subregion}, primitive);
  }

  const Request& request_;
  std::vector<Step> steps_;
};

// Works out, from the last step back, what each must make.
void trace_needs(std::vector<Step>& steps, const PixelBox& area) {
  steps.back().needed = intersected(area, steps.back().reach);
  steps.back().needs_color = true;
  for (std::size_t index = steps.size(); index-- > 0;) {
    const Step& step = steps[index];
    for (std::size_t input = 0; input < step.inputs.size() && !step.needed.is_empty(); ++input) {
      Step& read = steps[step.inputs[input]];
      read.needed = united(read.needed, intersected(area_read(step, input), read.reach));
      read.needs_color = read.needs_color || reads_color(step, input);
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

}  // namespace panto::filter
