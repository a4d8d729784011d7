#include "paint/job.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/matrix.hpp"
#include "geometry/simplify.hpp"
#include "paint/shrink.hpp"

namespace panto::paint {
namespace {

constexpr std::uint64_t cache_bytes = 128 << 20;
constexpr std::uint64_t plain_path_bytes = 16 << 20;

int fitted_size(int size, double scale) {
  // Bilinear sampling reads every pixel down to a half, and is sharper than shrinking first.
  constexpr double least_direct_scale = 0.7;
  constexpr double rounding = 1e-3;
  if (!(scale < least_direct_scale)) {
    return size;
  }
  return std::max(1, static_cast<int>(std::ceil(size * scale - rounding)));
}

}  // namespace

Job::Job(Task& task)
    : task_(task),
      stamps_(cache_bytes),
      tiles_(std::min(cache_bytes, task.limits().get(Limit::layer_bytes) / 4)),
      copies_(2 * cache_bytes),
      plain_paths_(plain_path_bytes) {}

std::shared_ptr<const Bitmap> Job::fit_to_device(const std::shared_ptr<const Bitmap>& bitmap,
                                                 const Matrix& device_from_bitmap) {
  const Size scales = axis_scales(device_from_bitmap);
  const int width = fitted_size(bitmap->width(), scales.width);
  const int height = fitted_size(bitmap->height(), scales.height);
  if (width >= bitmap->width() && height >= bitmap->height()) {
    return bitmap;
  }
  const std::uint64_t bytes = std::uint64_t{sizeof(Pixel)} * width * height;
  return copies_.get({bitmap.get(), width, height}, bytes, [&] {
    return std::make_shared<Bitmap>(shrunk(bitmap->view(), width, height, task_));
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
  const double tolerance = unseen_pixels / largest_scale(device_from_path);
  return plain_paths_.get({&path, tolerance}, path.points().size_bytes(),
                          [&] { return std::make_shared<Path>(simplified(path, tolerance)); });
}

}  // namespace panto::paint
