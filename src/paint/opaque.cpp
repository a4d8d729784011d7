// Telling from a scene alone that it hides everything behind it. Nothing that is painted later can
// make an opaque pixel less so, whatever its blend mode.
#include <algorithm>
#include <memory>
#include <optional>
#include <variant>

#include "base/nesting.hpp"
#include "base/overloaded.hpp"
#include "geometry/matrix.hpp"
#include "paint/pattern_grid.hpp"
#include "paint/raster.hpp"
#include "paint/rasterizer.hpp"

namespace panto::paint {
namespace {

bool hides(const scene::Node& node, const Matrix& device_from_parent, const Box& area);

bool fills(const StyledPath& styled, const Box& area) {
  const std::optional<Box> box = as_upright_box(styled);
  return box && box->contains(area);
}

bool is_opaque_everywhere(const scene::Gradient& gradient) {
  const auto* cone = std::get_if<scene::RadialGeometry>(&gradient.geometry);
  // A focus near the edge or beyond it leaves part of the plane unpainted.
  constexpr double safely_within = 0.99;
  return (cone == nullptr ||
          norm(cone->center - cone->focus) + cone->focal_radius < safely_within * cone->radius) &&
         std::ranges::all_of(*gradient.stops,
                             [](const scene::GradientStop& stop) { return stop.color.alpha >= 1; });
}

bool shape_hides(const scene::Node& node, const Matrix& device_from_node, const Box& area) {
  const auto* shape = std::get_if<scene::Shape>(&node.content);
  if (shape == nullptr || !shape->fill || shape->fill->paint.opacity < 1 ||
      !fills({*shape->path, device_from_node}, area)) {
    return false;
  }
  const auto pattern_hides = [&](const std::shared_ptr<const scene::Pattern>& pattern) {
    const std::optional<Point> origin = only_tile_seen(*pattern, node.content_extent);
    return origin && pattern->content &&
           hides(*pattern->content,
                 device_from_node * pattern->user_from_pattern * translation(*origin), area);
  };
  return std::visit(Overloaded{[](const Color& color) { return color.alpha >= 1; },
                               [](const std::shared_ptr<const scene::Gradient>& gradient) {
                                 return is_opaque_everywhere(*gradient);
                               },
                               pattern_hides},
                    shape->fill->paint.source);
}

bool keeps_opaque(const scene::Effects& effects, const Matrix& device_from_node, const Box& area) {
  const auto shows_all = [&](const scene::ClipShape& shape) {
    return !shape.cuts && fills({*shape.path, device_from_node * shape.node_from_shape}, area);
  };
  return effects.filters.empty() && effects.masks.empty() && effects.opacity >= 1 &&
         std::ranges::all_of(effects.clips, [&](const scene::Clip& clip) {
           return std::ranges::any_of(clip.shapes(), shows_all);
         });
}

bool hides(const scene::Node& node, const Matrix& device_from_parent, const Box& area) {
  require_stack_room();
  const Matrix device_from_node = device_from_parent * node.parent_from_node;
  if (!(device_from_parent * node.extent.box).contains(area) || !is_invertible(device_from_node) ||
      (node.effects && !keeps_opaque(*node.effects, device_from_node, area))) {
    return false;
  }
  if (const auto* group = std::get_if<scene::Group>(&node.content)) {
    return std::ranges::any_of(group->children, [&](const scene::NodePtr& child) {
      return hides(*child, device_from_node, area);
    });
  }
  return shape_hides(node, device_from_node, area);
}

}  // namespace

bool is_surely_opaque(const scene::Scene& scene, const OutputView& view, int width, int height) {
  // An edge this near the border is rounded onto it.
  constexpr double unnoticed = 1.0 / 1024;
  const Box output = inflated(to_box({0, 0, width, height}), -unnoticed, -unnoticed);
  return view.background.alpha >= 1 || scene.background.alpha >= 1 ||
         (scene.root && hides(*scene.root, view.output_from_host, output));
}

}  // namespace panto::paint
