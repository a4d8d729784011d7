// A tile is stretched to a whole number of pixels, so that no seam shows between two, and is
// painted at the device's resolution, so that it is sharp at any zoom.
#pragma once

#include <functional>
#include <optional>

#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "scene/paint.hpp"

namespace panto::paint {

/// Where the tile starts, in the pattern's space, that holds all of a shape of this extent.
std::optional<Point> only_tile_seen(const scene::Pattern& pattern, const scene::Extent& extent);

/// The pattern of one shape, on a grid of its own along the pattern's axes.
class PatternGrid {
 public:
  /// The part of the grid that some of the device sees.
  struct Window {
    /// From the window's own origin.
    PixelBox box;
    /// On the grid.
    Point origin;
  };
  /// Takes the pixels of a window that one tile covers, and the matrix from the pattern to there.
  using UseTile = std::function<void(const PixelBox&, const Matrix&)>;

  /// A tile that is not kept is painted for one square of the device at a time, however the pattern
  /// is turned.
  static constexpr int window_side = 256;

  /// `instance` is that of the shape.
  PatternGrid(const scene::Pattern& pattern, const NodeInstance& instance);

  bool paints_anything() const;
  /// The matrix from the pattern to the device, if a single tile holds all of the shape.
  std::optional<Matrix> place_of_only_tile() const;
  /// Whether the tile is worth painting whole, and keeping.
  bool keeps_tile() const;

  /// Of a tile that is kept.
  PixelBox tile_box() const { return pixels_touching(Box::from_size(tile_)); }
  Job::TileKey tile_key() const;

  const Matrix& grid_from_pattern() const { return grid_from_pattern_; }
  const Matrix& device_from_grid() const { return device_from_grid_; }
  /// For the content, painted where the matrix puts it.
  PaintContext context_for(const Matrix& canvas_from_pattern) const;

  /// Its box may be empty.
  Window window_for(const PixelBox& area) const;
  void for_each_tile(const Window& window, const UseTile& use) const;

 private:
  const scene::Pattern& pattern_;
  const NodeInstance& instance_;
  /// In the grid's pixels.
  Size tile_;
  Matrix grid_from_pattern_;
  Matrix device_from_grid_;
};

}  // namespace panto::paint
