#include "paint/shared_paths.hpp"

#include <algorithm>
#include <cstdint>

#include "geometry/matrix.hpp"

namespace panto::paint {
namespace {

constexpr int cell_side = 32;

void copy_coverage(const Coverage& from, PixelView<Alpha> to) {
  constexpr Alpha covered = 255;
  for (int y = 0; y < to.height; ++y) {
    if (from.is_solid()) {
      std::ranges::fill(to.row(y), covered);
    } else {
      std::copy_n(from.row(from.box.top + y), to.width, to.row(y).begin());
    }
  }
}

}  // namespace

bool SharedPaths::takes_cells(const Path& path, Reuse reuse, const PixelBox& area) {
  // A wider area is rasterised faster in one piece, and few of them fit a picture.
  constexpr int widest = 8 * cell_side;
  constexpr std::size_t fewest_points = 1024;
  return reuse == Reuse::coverage && area.width() <= widest &&
         path.points().size() >= fewest_points;
}

void SharedPaths::for_each_cell(const PixelBox& area,
                                const std::function<void(const PixelBox&)>& use) {
  for (int top = area.top & -cell_side; top < area.bottom; top += cell_side) {
    for (int left = area.left & -cell_side; left < area.right; left += cell_side) {
      use({left, top, left + cell_side, top + cell_side});
    }
  }
}

SharedPaths::CellKey SharedPaths::key_of(const SharedFill& fill, const PixelBox& cell) {
  const auto& [a, b, c, d, e, f] = fill.device_from_path;
  return {cell.left, cell.top, fill.path, {a, b, c, d, e, f}, fill.rule, fill.antialias};
}

std::shared_ptr<const PathIndex> SharedPaths::index_of(const std::shared_ptr<const Path>& path) {
  return indices_.get(path, 2 * path->points().size_bytes(),
                      [&] { return std::make_shared<PathIndex>(*path); });
}

Path SharedPaths::part_near(const std::shared_ptr<const Path>& path, const Matrix& device_from_path,
                            const PixelBox& area, double reach) {
  return index_of(path)->part_near(device_from_path, inflated(to_box(area), reach + 1, reach + 1));
}

Coverage SharedPaths::cover(const SharedFill& fill, const PixelBox& area, Reuse reuse,
                            Rasterizer& rasterizer, std::vector<Alpha>& storage) {
  if (area.is_empty() || !is_invertible(fill.device_from_path)) {
    return {};
  }
  const auto rasterize = [&](const PixelBox& box) {
    return rasterizer.cover(fill.with_path(part_near(fill.path, fill.device_from_path, box)), box);
  };
  if (!takes_cells(*fill.path, reuse, area)) {
    return rasterize(area);
  }
  storage.assign(area.area() + filter::vector_bytes, 0);
  const PixelView<Alpha> alphas{storage.data(), area.width(), area.height(), area.width()};
  PixelBox reached;
  for_each_cell(area, [&](const PixelBox& cell) {
    const auto kept = cells_.get(key_of(fill, cell), cell.area(),
                                 [&] { return std::make_shared<KeptCoverage>(rasterize(cell)); });
    if (const Coverage part = kept->coverage().cropped(area); !part.box.is_empty()) {
      copy_coverage(part, alphas.part(part.box.left - area.left, part.box.top - area.top,
                                      part.box.width(), part.box.height()));
      reached = united(reached, part.box);
    }
  });
  return Coverage{area, alphas.pixels, alphas.stride}.cropped(reached);
}

SharedPaths::ShapeIndex::ShapeIndex(std::span<const scene::ClipShape> shapes) {
  const auto box_of = [](const scene::ClipShape& shape) {
    return shape.node_from_shape * shape.bounds;
  };
  std::vector<Point> centers(shapes.size());
  std::ranges::transform(shapes, centers.begin(),
                         [&](const scene::ClipShape& shape) { return box_of(shape).center(); });
  order = spatial_order(centers);
  std::vector<Box> boxes(shapes.size());
  std::ranges::transform(order, boxes.begin(),
                         [&](std::size_t index) { return box_of(shapes[index]); });
  tree = BoxTree(boxes);
}

std::vector<std::size_t> SharedPaths::shapes_near(const scene::Clip& clip,
                                                  const Matrix& device_from_node,
                                                  const PixelBox& area) {
  constexpr std::size_t fewest_to_index = 16;
  constexpr std::uint64_t bytes_per_shape = 2 * sizeof(Box) + sizeof(std::size_t);
  const std::span<const scene::ClipShape> shapes = clip.shapes();
  const Box seen = inflated(to_box(area), 1, 1);
  std::vector<std::size_t> near;
  if (shapes.size() < fewest_to_index) {
    for (std::size_t at = 0; at < shapes.size(); ++at) {
      if (overlaps(device_from_node * shapes[at].node_from_shape * shapes[at].bounds, seen)) {
        near.push_back(at);
      }
    }
    return near;
  }
  const auto index = shape_indices_.get(shapes.data(), shapes.size() * bytes_per_shape,
                                        [&] { return std::make_shared<ShapeIndex>(shapes); });
  index->tree.search(
      device_from_node, seen, [&](std::size_t at) { near.push_back(index->order[at]); },
      [](std::size_t /*first*/, std::size_t /*end*/) {});
  std::ranges::sort(near);
  return near;
}

}  // namespace panto::paint
