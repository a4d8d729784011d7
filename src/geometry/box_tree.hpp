// Finding, among many boxes, the few that lie near a place.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geometry/box.hpp"
#include "geometry/culling.hpp"

namespace panto {

/// A bounding volume hierarchy over a list of boxes, which is halved again and again. It is quick
/// where neighbours in the list are neighbours in the plane.
class BoxTree {
 public:
  BoxTree() = default;
  explicit BoxTree(std::span<const Box> boxes);

  /// Goes through the list in order. It calls `near(index)` for a box that overlaps `seen` once it
  /// is transformed, and `far(first, end)` for a run that then lies beyond one of its sides.
  template <class Near, class Far>
  void search(const Matrix& matrix, const Box& seen, const Near& near, const Far& far) const {
    const auto visit = [&](const auto& self, const Branch& branch) -> void {
      if (!overlaps(matrix * bounds_[branch.index], seen)) {
        far(branch.first, branch.end);
      } else if (branch.is_leaf()) {
        near(branch.first);
      } else {
        self(self, branch.early_half());
        self(self, branch.late_half());
      }
    };
    if (!bounds_.empty()) {
      visit(visit, Branch{0, 0, (bounds_.size() + 1) / 2});
    }
  }

 private:
  /// A run of the list, and its place in `bounds_`, where its halves follow it.
  struct Branch {
    std::size_t index;
    std::size_t first;
    std::size_t end;

    bool is_leaf() const { return end - first == 1; }
    std::size_t middle() const { return first + (end - first) / 2; }
    Branch early_half() const { return {index + 1, first, middle()}; }
    Branch late_half() const { return {index + 2 * (middle() - first), middle(), end}; }
  };

  Box build(std::span<const Box> boxes, const Branch& branch);

  std::vector<Box> bounds_;
};

/// The indices of `places`, in an order that suits a BoxTree.
std::vector<std::size_t> spatial_order(std::span<const Point> places);

}  // namespace panto
