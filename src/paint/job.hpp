#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <tuple>
#include <utility>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "paint/canvas.hpp"
#include "paint/shared_cache.hpp"
#include "paint/shared_filters.hpp"
#include "paint/stamps.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// The painting of one picture: what all its threads share.
class Job {
 public:
  /// A pattern's content, its tile's size in its own units, and that size in pixels.
  using TileKey = std::tuple<const scene::Node*, double, double, int, int>;
  using TileCache = SharedCache<TileKey, const Plane<Pixel>>;

  explicit Job(Task& task);

  Task& task() const { return task_; }
  StampCache& stamps() { return stamps_; }
  TileCache& tiles() { return tiles_; }
  SharedFilters& filters() { return filters_; }

  /// A filter has read `BackgroundImage`, so it depends on more than its own node.
  void note_background_reader() { has_background_reader_ = true; }
  bool has_background_reader() const { return has_background_reader_; }

  /// The bitmap, or a smaller copy with about one pixel for each of the device's.
  std::shared_ptr<const Bitmap> fit_to_device(const std::shared_ptr<const Bitmap>& bitmap,
                                              const Matrix& device_from_bitmap);
  /// A long path of lines without the detail that is too fine to see; null for any other.
  std::shared_ptr<const Path> without_fine_detail(const Path& path, const Matrix& device_from_path);

 private:
  using CopyKey = std::tuple<const Bitmap*, int, int>;

  Task& task_;
  StampCache stamps_;
  TileCache tiles_;
  SharedCache<CopyKey, const Bitmap> copies_;
  SharedCache<std::pair<const Path*, double>, const Path> plain_paths_;
  SharedFilters filters_;
  std::atomic<bool> has_background_reader_ = false;
};

}  // namespace panto::paint
