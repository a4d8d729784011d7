#include "incremental/retained.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace panto::incremental {
namespace {

/// 64 MiB.
constexpr std::int64_t most_kept_pixels = 1 << 24;

void hand_out_bands(ConstBitmapView picture, Task& task,
                    const std::function<void(const paint::Band&)>& receive) {
  const int rows = paint::band_height(picture.width);
  task.for_each((picture.height - 1) / rows + 1, [&](std::size_t index) {
    const int top = static_cast<int>(index) * rows;
    receive(
        {index, top, picture.part(0, top, picture.width, std::min(rows, picture.height - top))});
  });
}

}  // namespace

scene::Scene Retained::lay_out(const layout::MainDocument& document, const layout::View& view,
                               Task& task) {
  std::unique_lock lock(mutex_);
  if (latest_ && latest_->view == view && !lacks_resources(*latest_)) {
    task.report().add_all(latest_->warnings);
    return latest_->scene;
  }
  std::unique_ptr<RetainedScene> scene =
      scene_ ? std::move(scene_) : std::make_unique<RetainedScene>();
  std::shared_ptr<const Layout> layout = std::move(latest_);
  lock.unlock();

  layout.reset();
  layout = scene->lay_out(document, view, task);
  scene::Scene result = layout->scene;

  // What another thread has left is freed outside the lock.
  lock.lock();
  std::swap(scene_, scene);
  std::swap(latest_, layout);
  lock.unlock();
  return result;
}

void Retained::paint_bands(const scene::Scene& scene, const Surface& surface, Task& task,
                           const std::function<void(const paint::Band&)>& receive) {
  std::unique_ptr<RetainedPicture> picture = take_picture(surface);
  if (!picture) {
    paint::paint_bands(scene, surface.view, surface.width, surface.height, task, receive);
    return;
  }
  picture->show(scene, surface.view, task);
  hand_out_bands(picture->pixels(), task, receive);

  const std::lock_guard lock(mutex_);
  if (expected_ == surface) {
    std::swap(picture_, picture);
  }
}

void Retained::expect(const Surface& surface) {
  const std::lock_guard lock(mutex_);
  if (std::exchange(expected_, surface) != surface) {
    picture_.reset();
  }
}

void Retained::note_edit(const Edit& edit, const css::Rules& rules) {
  latest_.reset();
  if (scene_) {
    scene_->note_edit(edit, rules);
  }
}

void Retained::forget_layout() {
  latest_.reset();
  scene_.reset();
}

std::unique_ptr<RetainedPicture> Retained::take_picture(const Surface& surface) {
  const std::lock_guard lock(mutex_);
  if (std::exchange(expected_, surface) != surface ||
      std::int64_t{surface.width} * surface.height > most_kept_pixels) {
    picture_.reset();
    return nullptr;
  }
  return picture_ ? std::move(picture_)
                  : std::make_unique<RetainedPicture>(surface.width, surface.height);
}

}  // namespace panto::incremental
