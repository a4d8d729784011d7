#include "geometry/box_tree.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace panto {
namespace {

/// As a k-d tree does: at the median of the longer side.
void split_at_medians(std::span<std::size_t> order, std::span<const Point> places) {
  if (order.size() <= 2) {
    return;
  }
  Box bounds;
  for (const std::size_t index : order) {
    bounds.include(places[index]);
  }
  const auto axis = bounds.width() > bounds.height() ? &Point::x : &Point::y;
  const std::size_t middle = order.size() / 2;
  std::ranges::nth_element(order, order.begin() + middle, {}, [&](std::size_t index) {
    const double place = places[index].*axis;
    return std::pair(std::isnan(place) ? 0 : place, index);
  });
  split_at_medians(order.first(middle), places);
  split_at_medians(order.subspan(middle), places);
}

}  // namespace

BoxTree::BoxTree(std::span<const Box> boxes) {
  if (!boxes.empty()) {
    bounds_.resize(2 * boxes.size() - 1);
    build(boxes, {0, 0, boxes.size()});
  }
}

Box BoxTree::build(std::span<const Box> boxes, const Branch& branch) {
  bounds_[branch.index] = branch.is_leaf() ? boxes[branch.first]
                                           : united(build(boxes, branch.early_half()),
                                                    build(boxes, branch.late_half()));
  return bounds_[branch.index];
}

std::vector<std::size_t> spatial_order(std::span<const Point> places) {
  std::vector<std::size_t> order(places.size());
  std::iota(order.begin(), order.end(), 0);
  split_at_medians(order, places);
  return order;
}

}  // namespace panto
