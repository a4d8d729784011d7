#include "paint/filtering.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <variant>

#include "base/nesting.hpp"
#include "filter/apply.hpp"
#include "geometry/matrix.hpp"
#include "paint/sampling.hpp"

namespace panto::paint {
namespace {

class SubjectSources final : public filter::Sources {
 public:
  explicit SubjectSources(const FilterSubject& subject) : subject_(subject) {}

  void draw_content(const filter::Offscreen& offscreen) override {
    subject_.draw_content(offscreen.grid_from_node, {offscreen.pixels, offscreen.area});
  }
  void draw_background(const filter::Offscreen& offscreen) override {
    subject_.draw_background(offscreen.grid_from_node, {offscreen.pixels, offscreen.area});
  }
  void draw_node(const scene::Node& node, const filter::Offscreen& offscreen) override {
    subject_.draw_node(node, offscreen.grid_from_node, {offscreen.pixels, offscreen.area});
  }

 private:
  const FilterSubject& subject_;
};

// The content's shape, if it is a single one under plain groups.
const scene::Shape* only_shape(const scene::Node& subject) {
  const scene::Node* node = &subject;
  while (const auto* group = std::get_if<scene::Group>(&node->content)) {
    if (group->children.size() != 1 || group->children.front()->effects) {
      return nullptr;
    }
    node = group->children.front().get();
  }
  return std::get_if<scene::Shape>(&node->content);
}

filter::ContentFacts content_facts(const FilterSubject& subject, const Matrix& grid_from_node) {
  filter::ContentFacts facts{subject.content_area(grid_from_node)};
  // Content too large to draw at all is better drawn roughly under a wide blur than refused.
  constexpr std::int64_t vast_area = std::int64_t{1} << 32;
  facts.scales_down = facts.area.area() > vast_area;
  const scene::Shape* shape = only_shape(subject.node());
  if (shape == nullptr || shape->fill.has_value() == (shape->stroke != nullptr)) {
    return facts;
  }
  const scene::PaintSource& paint =
      shape->fill ? shape->fill->paint.source : shape->stroke->paint.source;
  if (const Color* color = std::get_if<Color>(&paint)) {
    facts.color = *color;
  }
  facts.scales_down |=
      shape->antialias && !std::holds_alternative<std::shared_ptr<const scene::Pattern>>(paint);
  return facts;
}

// Primitives work along the node's own axes, so their grid is upright in the node's space and as
// fine as the device. Where the node is upright on the device too, it is the device's grid.
struct FilterGrid {
  Matrix grid_from_node;
  Matrix device_from_grid;
};

FilterGrid choose_grid(const Matrix& device_from_node) {
  Size scales = axis_scales(device_from_node);
  // A steep skew folds many of the grid's pixels into each of the device's, so the longer axis is
  // made coarser.
  constexpr double most_folded = 4;
  const double folded = scales.width * scales.height / std::abs(determinant(device_from_node));
  if (folded > most_folded) {
    (scales.width > scales.height ? scales.width : scales.height) *= most_folded / folded;
  }
  const Matrix turn{device_from_node.a / scales.width, device_from_node.b / scales.width,
                    device_from_node.c / scales.height, device_from_node.d / scales.height};
  // Sharing the device's origin makes a flip or a quarter turn map whole pixels to whole pixels.
  const Point origin =
      inverse(turn).value_or(Matrix{}) * Point{device_from_node.e, device_from_node.f};
  return {{scales.width, 0, 0, scales.height, origin.x, origin.y}, turn};
}

filter::Request make_request(const FilterSubject& subject, const FilterGrid& grid,
                             const PixelBox& area) {
  filter::Request request{subject.node().effects->filters, grid.grid_from_node,
                          content_facts(subject, grid.grid_from_node), area};
  if (grid.device_from_grid != Matrix{}) {
    const std::optional<Matrix> grid_from_device = inverse(grid.device_from_grid);
    // Bilinear sampling reads one pixel further.
    request.area = grid_from_device
                       ? pixels_touching(inflated(*grid_from_device * to_box(area), 1, 1))
                       : PixelBox{};
  }
  return request;
}

}  // namespace

filter::Plane<Pixel> apply_filters(const FilterSubject& subject, const PixelBox& area) {
  const FilterGrid grid = choose_grid(subject.device_from_node());
  SubjectSources sources(subject);
  filter::Plane<Pixel> result =
      filter::apply(make_request(subject, grid, area), sources, subject.task());
  if (result.is_empty() || grid.device_from_grid == Matrix{}) {
    return result;
  }
  const PixelBox& box = result.box();
  const Box reach = grid.device_from_grid * inflated(to_box(box), 1, 1);
  auto turned =
      Plane<Pixel>::transparent(intersected(area, pixels_touching(reach)), subject.task());
  draw_texture({result.view(), grid.device_from_grid * translation(box.left, box.top),
                scene::Sampling::smooth, TileMode::decal},
               1, {turned.box()}, canvas_of(turned));
  return turned;
}

std::uint64_t rehearse_filters(const FilterSubject& subject, const PixelBox& area,
                               filter::Sources& sources) {
  return filter::rehearse(make_request(subject, choose_grid(subject.device_from_node()), area),
                          sources);
}

bool reads_background(const scene::Effects& effects) {
  for (const auto& filter : effects.filters) {
    for (const scene::FilterPrimitive& primitive : filter->primitives) {
      for (const scene::FilterInput& input : primitive.inputs) {
        if (input == scene::FilterInput(scene::StandardInput::background_image) ||
            input == scene::FilterInput(scene::StandardInput::background_alpha)) {
          return true;
        }
      }
    }
  }
  return false;
}

bool needs_backdrop(const scene::Node& node) {
  require_stack_room();
  const auto* group = std::get_if<scene::Group>(&node.content);
  return (node.effects && reads_background(*node.effects)) ||
         (group != nullptr && std::ranges::any_of(group->children, [](const scene::NodePtr& child) {
            return needs_backdrop(*child);
          }));
}

}  // namespace panto::paint
