#include "filter/extend.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace panto::filter {
namespace {

using scene::fe::EdgeMode;

struct AxisExtension {
  double start;
  double end;
  /// The pixels that the span touches.
  int first;
  int last;
  EdgeMode mode;

  double repeats_before(int index) const {
    return std::floor((index + 0.5 - start) / (end - start));
  }

  int source_of(int index) const {
    if (mode == EdgeMode::none) {
      return index;
    }
    double place = index + 0.5;
    if (mode == EdgeMode::wrap) {
      place -= repeats_before(index) * (end - start);
    }
    return place > first ? static_cast<int>(std::floor(std::min<double>(place, last))) : first;
  }

  std::pair<int, int> sources_of(int from, int to) const {
    if (mode == EdgeMode::wrap && repeats_before(from) != repeats_before(to - 1)) {
      return {first, last + 1};
    }
    return {source_of(from), source_of(to - 1) + 1};
  }
};

std::pair<AxisExtension, AxisExtension> axes_of(const Extension& extension) {
  const Box& edges = extension.edges;
  const PixelBox pixels = pixels_touching(edges);
  return {{edges.left, edges.right, pixels.left, pixels.right - 1, extension.mode},
          {edges.top, edges.bottom, pixels.top, pixels.bottom - 1, extension.mode}};
}

template <class Sample>
Plane<Sample> extend_plane(const Plane<Sample>& input, const Extension& extension,
                           const PixelBox& area, Task& task) {
  if (input.is_empty()) {
    return Plane<Sample>::filled(area, 0, task);
  }
  Plane<Sample> output(area, task);
  const std::pair<AxisExtension, AxisExtension> axes = axes_of(extension);
  const PixelBox& box = input.box();
  std::vector<int> columns(area.width());
  for (int x = area.left; x < area.right; ++x) {
    columns[x - area.left] = axes.first.source_of(x) - box.left;
  }
  for_each_strip(area, Effort::light, task, [&](const PixelBox& strip) {
    for (int y = strip.top; y < strip.bottom; ++y) {
      const int source_y = axes.second.source_of(y);
      if (source_y < box.top || source_y >= box.bottom) {
        std::fill_n(output.row(y), area.width(), Sample{0});
        continue;
      }
      std::ranges::transform(columns, output.row(y),
                             [row = input.row(source_y), width = box.width()](int column) {
                               return column >= 0 && column < width ? row[column] : Sample{0};
                             });
    }
  });
  return output;
}

}  // namespace

PixelBox Extension::input_for(const PixelBox& area) const {
  const PixelBox inside = pixels_touching(edges);
  if (area.is_empty() || inside.is_empty()) {
    return {};
  }
  const auto [across, down] = axes_of(*this);
  const auto [left, right] = across.sources_of(area.left, area.right);
  const auto [top, bottom] = down.sources_of(area.top, area.bottom);
  return intersected(inside, {left, top, right, bottom});
}

FilterResult extend(const FilterResult& input, const Extension& extension, const PixelBox& area,
                    Task& task) {
  return map_plane(cropped(input, extension.input_for(area)),
                   [&](const auto& plane) { return extend_plane(plane, extension, area, task); });
}

}  // namespace panto::filter
