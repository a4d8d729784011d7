#include "layout/box_paint/depth_order.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <limits>
#include <utility>

namespace panto::layout {
namespace {

enum class DepthSide : std::uint8_t { same, behind, in_front, both };

/// Binary space partitioning. The viewer is in front of every plane, so no tree need be kept.
class DepthSorter {
 public:
  using Pieces = std::vector<PlanePiece>;

  DepthSorter(std::span<const SeenPlane> planes, Budget& budget, Position where)
      : planes_(planes), budget_(budget), where_(where) {}

  void sort(Pieces pieces, Pieces& sorted) {
    require_stack_room(where_);
    budget_.task().checkpoint();
    if (pieces.size() < 2) {
      std::ranges::move(pieces, std::back_inserter(sorted));
      return;
    }
    budget_.count_instances(pieces.size(), where_);
    const AffineForm divider = choose_divider(pieces);
    Pieces behind;
    Pieces level;
    Pieces in_front;
    for (PlanePiece& piece : pieces) {
      const DepthSide side = side_of(piece, divider);
      if (side == DepthSide::both) {
        const AffineForm lead = depth_of(piece) - divider;
        behind.push_back(cut(piece, lead * -1));
        in_front.push_back(cut(std::move(piece), lead));
      } else {
        Pieces& others = side == DepthSide::behind ? behind : in_front;
        (side == DepthSide::same ? level : others).push_back(std::move(piece));
      }
    }
    pieces = Pieces();
    sort(std::move(behind), sorted);
    std::ranges::move(level, std::back_inserter(sorted));
    sort(std::move(in_front), sorted);
  }

 private:
  const AffineForm& depth_of(const PlanePiece& piece) const { return planes_[piece.plane].depth; }

  DepthSide side_of(const PlanePiece& piece, const AffineForm& divider) const {
    // In pixels: above the rounding of planes that coincide or share an edge.
    constexpr double thickness = 1e-5;
    const AffineForm lead = depth_of(piece) - divider;
    bool is_behind = false;
    bool is_in_front = false;
    for (const Point corner : piece.outline.corners) {
      is_behind = is_behind || lead.at(corner) < -thickness;
      is_in_front = is_in_front || lead.at(corner) > thickness;
    }
    if (is_behind) {
      return is_in_front ? DepthSide::both : DepthSide::behind;
    }
    return is_in_front ? DepthSide::in_front : DepthSide::same;
  }

  /// The best of a few planes: one that cuts little, and leaves about as much on either side.
  AffineForm choose_divider(const Pieces& pieces) const {
    constexpr std::size_t most_candidates = 7;
    constexpr int cost_of_cut = 8;
    const std::size_t count = std::min(most_candidates, pieces.size());
    AffineForm best;
    std::int64_t least_cost = std::numeric_limits<std::int64_t>::max();
    for (std::size_t index = 0; index < count; ++index) {
      const AffineForm& candidate = depth_of(pieces[index * pieces.size() / count]);
      std::int64_t cuts = 0;
      std::int64_t imbalance = 0;
      for (const PlanePiece& piece : pieces) {
        const DepthSide side = side_of(piece, candidate);
        cuts += side == DepthSide::both ? 1 : 0;
        imbalance += side == DepthSide::behind ? -1 : side == DepthSide::in_front ? 1 : 0;
      }
      if (const std::int64_t cost = cuts * cost_of_cut + std::abs(imbalance); cost < least_cost) {
        least_cost = cost;
        best = candidate;
      }
    }
    return best;
  }

  PlanePiece cut(PlanePiece piece, const AffineForm& half_plane) {
    budget_.count_copy(where_);
    budget_.count_instances(piece.cuts.size(), where_);
    piece.outline = intersected(piece.outline, half_plane);
    piece.cuts.push_back(half_plane);
    return piece;
  }

  std::span<const SeenPlane> planes_;
  Budget& budget_;
  Position where_;
};

}  // namespace

std::vector<PlanePiece> sort_by_depth(std::span<const SeenPlane> planes, Budget& budget,
                                      Position where) {
  std::vector<PlanePiece> whole;
  for (std::size_t index = 0; index < planes.size(); ++index) {
    whole.push_back({index, planes[index].outline});
  }
  std::vector<PlanePiece> sorted;
  DepthSorter(planes, budget, where).sort(std::move(whole), sorted);
  return sorted;
}

}  // namespace panto::layout
