#include "api/frame_changes.hpp"

#include <algorithm>
#include <atomic>
#include <memory>
#include <optional>

#include "api/frames.hpp"
#include "codec/pool.hpp"

namespace panto::api {
namespace {

/// A painter, and a copy of the frame that it showed before the present one.
class ChangeFinder {
 public:
  explicit ChangeFinder(const Film& film)
      : film_(film),
        painter_(film.state, film.options, film.size),
        before_(Bitmap::uninitialized(film.size.width, film.size.height)),
        stale_(whole()) {}

  bool shows(int index) const { return shown_ == index; }

  /// From the frame that it showed last; the film's first frame is a change from nothing.
  codec::FrameChange show(int index, Task& task) {
    const bool is_new = !shown_ || index == 0;
    if (shown_) {
      copy_pixels(codec::part_in(painter_.pixels(), stale_),
                  codec::part_in(before_.view(), stale_));
    }
    const PixelBox damage = painter_.show(film_.start + index / film_.per_second, task);
    shown_ = index;
    const ConstBitmapView now = painter_.pixels();
    stale_ = is_new ? whole() : codec::changed_box(before_.view(), now, damage);
    return {is_new ? ConstBitmapView{} : before_.view(), now, stale_};
  }

 private:
  PixelBox whole() const { return {0, 0, film_.size.width, film_.size.height}; }

  const Film& film_;
  FramePainter painter_;
  std::optional<int> shown_;
  Bitmap before_;
  /// Where `before_` differs from the painter's pixels.
  PixelBox stale_;
};

}  // namespace

void for_each_frame_change(const Film& film, Call& call, const FrameReceiver& receive) {
  // A thread takes a run of frames, and must also paint the one before it. Longer runs would save
  // little more, and leave more frames waiting for their turn in the file.
  constexpr int longest_run = 16;
  const int threads = call.task().threads();
  const int run_length = std::min(1 + (film.count - 1) / threads, longest_run);
  const int runs = 1 + (film.count - 1) / run_length;
  TaskOptions frame_options = call.task().options();
  frame_options.threads = std::max(1, threads / runs);

  codec::Pool<ChangeFinder> finders([&film] { return std::make_unique<ChangeFinder>(film); });
  std::atomic<bool> is_wanted = true;
  call.task().for_each(runs, [&](std::size_t run) {
    if (!is_wanted) {
      return;
    }
    const int first = static_cast<int>(run) * run_length;
    const int end = first + std::min(run_length, film.count - first);
    finders.lend([&](ChangeFinder& finder) {
      if (first > 0 && !finder.shows(first - 1)) {
        Task task(frame_options);
        finder.show(first - 1, task);
      }
      for (int index = first; index < end && is_wanted; ++index) {
        Task task(frame_options);
        task.checkpoint();
        if (!receive(index, finder.show(index, task), task)) {
          is_wanted = false;
        }
      }
    });
  });
}

}  // namespace panto::api
