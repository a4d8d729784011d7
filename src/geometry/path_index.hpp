// A long path, arranged so that a small part of it costs little more than that part's own points.
#pragma once

#include <cstddef>
#include <vector>

#include "geometry/box_tree.hpp"
#include "geometry/path.hpp"

namespace panto {

class PathIndex {
 public:
  explicit PathIndex(const Path& path);

  /// A path in the same space that, once transformed, is the same within `seen`: it has the same
  /// segments there, and winds round each point as often. Its subpaths may be in another order.
  Path part_near(const Matrix& matrix, const Box& seen) const;

 private:
  /// Of a verb, and of its first point.
  struct Place {
    std::size_t verb = 0;
    std::size_t point = 0;
  };

  static std::vector<Place> subpaths_of(const Path& path);
  static void copy(const Path& path, Place from, Place to, Path& out);
  void cut_short(Place from, Place to, Path& out) const;

  /// With its subpaths in spatial order.
  Path path_;
  /// Where each subpath and each of the tree's runs of verbs starts, and then where the path ends.
  std::vector<Place> subpaths_;
  std::vector<Place> runs_;
  BoxTree tree_;
};

}  // namespace panto
