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
#include "paint/shared_paths.hpp"
#include "paint/stamps.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// The painting of one picture: what all its threads share.
class Job {
 public:
  /// A pattern's content, its tile's size in its own units, and that size in pixels.
  using TileKey = std::tuple<const scene::Node*, double, double, int, int>;
  using TileCache = SharedCache<TileKey, const Plane<Pixel>>;

  /// A bitmap, and the size of its shrunk copy.
  using CopyKey = std::tuple<const Bitmap*, int, int>;

  /// In bytes, of the shrunk copies of images.
  static constexpr std::uint64_t copy_capacity = 256 << 20;

  explicit Job(Task& task);

  Task& task() const { return task_; }
  StampCache& stamps() { return stamps_; }
  TileCache& tiles() { return tiles_; }
  SharedFilters& filters() { return filters_; }
  SharedPaths& paths() { return paths_; }

  /// Something has read or painted beyond its node's extent, so damage does not bound a change.
  void note_overreach() { has_overreach_ = true; }
  bool has_overreach() const { return has_overreach_; }

  /// The bitmap of the image at `instance`, or a copy of the size that `shrunk_size` gives.
  std::shared_ptr<const Bitmap> fit_to_device(const scene::Image& image,
                                              const NodeInstance& instance);
  /// A long path of lines without the detail that is too fine to see; null for any other.
  std::shared_ptr<const Path> without_fine_detail(const Path& path, const Matrix& device_from_path);

 private:
  Task& task_;
  StampCache stamps_;
  TileCache tiles_;
  SharedCache<CopyKey, const Bitmap> copies_;
  SharedCache<std::pair<const Path*, double>, const Path> plain_paths_;
  SharedFilters filters_;
  SharedPaths paths_;
  std::atomic<bool> has_overreach_ = false;
};

}  // namespace panto::paint
