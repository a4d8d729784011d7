#include "paint/filter_subject.hpp"

#include <algorithm>
#include <vector>

#include "paint/job.hpp"
#include "paint/place.hpp"
#include "paint/sampling.hpp"
#include "paint/tiling.hpp"

namespace panto::paint {
namespace {

// A backdrop is painted anew, and with it the backdrops of the filters in it. Without an end to
// that, each such filter would double the work. Deeper ones are transparent, as all are in
// browsers.
constexpr int deepest_backdrop = 2;

Matrix grid_from_device(const Place& place, const Matrix& grid_from_node) {
  return grid_from_node * inverse(place.device_from_node).value_or(Matrix{});
}

Setting setting_on_grid(const Place& place, const Matrix& grid_from_node) {
  return {grid_from_device(place, grid_from_node) * place.setting.device_from_host,
          place.setting.backdrop_depth, place.setting.filter_depth + 1};
}

/// The places from `place` up to the child of the nearest ancestor that starts a background
/// or is isolated, as Filter Effects Level 1 has it.
std::vector<const Place*> way_to_background(const Place& place) {
  std::vector<const Place*> way;
  for (const Place* step = &place; step->parent != nullptr; step = step->parent) {
    way.push_back(step);
    const scene::Effects* effects = step->parent->node.effects.get();
    if (effects != nullptr && (effects->starts_background || effects->isolate)) {
      return way;
    }
  }
  return {};
}

}  // namespace

const scene::Node& FilterSubject::node() const {
  return place_.node;
}

const Matrix& FilterSubject::device_from_node() const {
  return place_.device_from_node;
}

Task& FilterSubject::task() const {
  return job_.task();
}

PixelBox FilterSubject::content_area(const Matrix& grid_from_node) const {
  return pixels_reached(node().content_extent, grid_from_node,
                        setting_on_grid(place_, grid_from_node));
}

void FilterSubject::draw_content(const Matrix& grid_from_node, const Canvas& canvas) const {
  const Setting setting = setting_on_grid(place_, grid_from_node);
  const Place place{node(), grid_from_node, setting, place_.parent, place_.index};
  draw_in_tiles(canvas, setting, job_, [&](Painter& painter, const Target& target) {
    painter.draw_content(place, target);
  });
}

void FilterSubject::draw_background(const Matrix& grid_from_node, const Canvas& canvas) const {
  Setting setting = setting_on_grid(place_, grid_from_node);
  const std::vector<const Place*> way = way_to_background(place_);
  if (++setting.backdrop_depth > deepest_backdrop || way.empty()) {
    return;
  }
  // The places above a filtered ancestor lie on another grid, so their matrices are of no use.
  Matrix grid_from_parent = grid_from_node;
  for (const Place* step : way) {
    grid_from_parent = grid_from_parent * inverse(step->node.parent_from_node).value_or(Matrix{});
  }
  // Reserved, so that each can point to the one before.
  std::vector<Place> ancestors;
  ancestors.reserve(way.size());
  for (auto step = way.rbegin(); step != way.rend(); ++step) {
    const Place& parent = *(*step)->parent;
    ancestors.push_back(ancestors.empty() ? Place{parent.node, grid_from_parent, setting}
                                          : ancestors.back().child(parent.node, parent.index));
    draw_in_tiles(canvas, setting, job_, [&](Painter& painter, const Target& target) {
      painter.draw_children(ancestors.back(), (*step)->index, target);
    });
  }
}

void FilterSubject::draw_node(const scene::Node& other, const Matrix& grid_from_node,
                              const Canvas& canvas) const {
  const Setting setting = setting_on_grid(place_, grid_from_node);
  draw_in_tiles(canvas, setting, job_, [&](Painter& painter, const Target& target) {
    painter.draw_top(other, grid_from_node, setting, target);
  });
}

void resample(ConstBitmapView source, const Matrix& device_from_source, const Canvas& canvas) {
  for (int y = 0; y < canvas.pixels.height; ++y) {
    std::ranges::fill(canvas.pixels.row(y), 0);
  }
  draw_texture({source, device_from_source, scene::Sampling::smooth, Beyond::nothing}, 1,
               {canvas.area}, canvas);
}

}  // namespace panto::paint
