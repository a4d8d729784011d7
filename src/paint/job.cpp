#include "paint/job.hpp"

#include <algorithm>
#include <limits>
#include <optional>

#include "geometry/matrix.hpp"
#include "geometry/simplify.hpp"
#include "paint/shrink.hpp"

namespace panto::paint {
namespace {

constexpr std::uint64_t cache_bytes = 128 << 20;
constexpr std::uint64_t plain_path_bytes = 16 << 20;

double to_single_precision(double value) {
  return value < std::numeric_limits<float>::max() ? static_cast<float>(value) : value;
}

}  // namespace

Job::Job(Task& task)
    : task_(task),
      stamps_(cache_bytes),
      tiles_(std::min(cache_bytes, task.limits().get(Limit::layer_bytes) / 4)),
      copies_(copy_capacity),
      plain_paths_(plain_path_bytes) {}

std::shared_ptr<const Bitmap> Job::fit_to_device(const scene::Image& image,
                                                 const NodeInstance& instance) {
  const std::optional<PixelBox> size = shrunk_size(image, instance);
  if (!size) {
    return image.bitmap;
  }
  const CopyKey key{image.bitmap.get(), size->width(), size->height()};
  return copies_.get(key, size->area() * sizeof(Pixel), [&] {
    return std::make_shared<Bitmap>(
        shrunk(image.bitmap->view(), size->width(), size->height(), task_));
  });
}

std::shared_ptr<const Path> Job::without_fine_detail(const Path& path,
                                                     const Matrix& device_from_path) {
  constexpr std::size_t fewest_points = 64;
  constexpr double unseen_pixels = 0.2;
  // A curve has three points to its verb.
  const std::size_t points = path.points().size();
  if (points < fewest_points || 2 * points > 3 * path.verbs().size()) {
    return nullptr;
  }
  // Rounded, so that the instances of a path share the result however they are turned.
  const double tolerance = to_single_precision(unseen_pixels / largest_scale(device_from_path));
  return plain_paths_.get({&path, tolerance}, path.points().size_bytes(),
                          [&] { return std::make_shared<Path>(simplified(path, tolerance)); });
}

}  // namespace panto::paint
