// A clip or a mask is painted anew for each node that has it. So that a small node does not pay for
// all of a large one, the work on their long paths is shared.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <tuple>
#include <vector>

#include "geometry/path_index.hpp"
#include "paint/node_instance.hpp"
#include "paint/rasterizer.hpp"
#include "paint/shared_cache.hpp"
#include "scene/effects.hpp"

namespace panto::paint {

/// The inside of a path on the device. The path is owned, so its address can stand for it.
struct SharedFill {
  const std::shared_ptr<const Path>& path;
  Matrix device_from_path;
  FillRule rule = FillRule::nonzero;
  bool antialias = true;

  StyledPath with_path(const Path& other) const {
    return {other, device_from_path, rule, nullptr, antialias};
  }
};

/// For all threads of one picture.
class SharedPaths {
 public:
  using CellKey =
      std::tuple<int, int, std::shared_ptr<const Path>, std::array<double, 6>, FillRule, bool>;
  static constexpr std::uint64_t cell_capacity = 32 << 20;

  /// Whether there is anything to gain.
  static bool is_long(const Path& path) {
    constexpr std::size_t most_short_points = 128;
    return path.points().size() > most_short_points;
  }
  /// Whether `cover` goes by cells: fixed squares of the device, each rasterised once.
  static bool takes_cells(const Path& path, Reuse reuse, const PixelBox& area);
  static void for_each_cell(const PixelBox& area, const std::function<void(const PixelBox&)>& use);
  static CellKey key_of(const SharedFill& fill, const PixelBox& cell);

  std::shared_ptr<const PathIndex> index_of(const std::shared_ptr<const Path>& path);
  /// The same as the path within `area`, and up to `reach` pixels from it.
  Path part_near(const std::shared_ptr<const Path>& path, const Matrix& device_from_path,
                 const PixelBox& area, double reach = 0);
  /// As `rasterizer.cover`, for a long path. The result may live in `storage`.
  Coverage cover(const SharedFill& fill, const PixelBox& area, Reuse reuse, Rasterizer& rasterizer,
                 std::vector<Alpha>& storage);

  /// The indices of the clip's shapes that may reach `area`, in order. The clip outlives this.
  std::vector<std::size_t> shapes_near(const scene::Clip& clip, const Matrix& device_from_node,
                                       const PixelBox& area);

 private:
  struct ShapeIndex {
    explicit ShapeIndex(std::span<const scene::ClipShape> shapes);

    std::vector<std::size_t> order;
    BoxTree tree;
  };

  static constexpr std::uint64_t index_capacity = 128 << 20;

  SharedCache<std::shared_ptr<const Path>, const PathIndex> indices_{index_capacity};
  SharedCache<const scene::ClipShape*, const ShapeIndex> shape_indices_{index_capacity};
  SharedCache<CellKey, const KeptCoverage> cells_{cell_capacity};
};

/// Whether a shape with this path is painted through SharedPaths.
inline bool is_reused(const Path& path, const PaintContext& context) {
  return context.reuse != Reuse::nothing && SharedPaths::is_long(path);
}

}  // namespace panto::paint
