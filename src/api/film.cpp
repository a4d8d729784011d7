// Writing films.
#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

#include "api/access.hpp"
#include "api/crop.hpp"
#include "api/destination.hpp"
#include "api/frame_changes.hpp"
#include "api/image_options.hpp"
#include "api/moments.hpp"
#include "api/picture_memory.hpp"
#include "codec/film_writer.hpp"

namespace panto {
namespace {

void check_film(const Frames& frames, const Encoding& encoding) {
  api::check_encoding(encoding);
  if (encoding.format == ImageFormat::jpeg) {
    api::reject_argument("a JPEG cannot be animated; PNG, WebP and GIF can");
  }
  api::check_frames(frames);
}

api::Film plan_film(const api::DocumentState& state, const Frames& frames, ImageFormat format,
                    RenderOptions options, Task& task) {
  options.crop = api::crop_of_film(state, frames, options, task);
  const api::Framing framing = api::prepare_drawing(state, options, task).framing;
  api::Film film{.state = state,
                 .options = options,
                 .size = api::whole_pixels(framing.canvas, task),
                 .start = frames.start,
                 .count = frames.count,
                 .per_second = frames.per_second};
  api::require_fit(film.size, format);
  // A crop is of one size already, and a width would undo its widening to whole pixels.
  if (!api::is_cropped(options)) {
    film.options.width = framing.picture.width;
    film.options.height = framing.picture.height;
  }

  // Too quick a film is given fewer frames over the same time.
  const double most_per_second = codec::film_timing(format).most_per_second;
  if (frames.per_second > most_per_second) {
    film.count = std::max(1, static_cast<int>(frames.count * most_per_second / frames.per_second));
    film.per_second = std::min(frames.per_second * film.count / frames.count, most_per_second);
  }
  return film;
}

/// Takes frames from any thread, and writes them in order, with equal ones made into one.
class FrameMerger {
 public:
  struct PendingFrame {
    /// Empty if it equals the frame before.
    std::optional<codec::EncodedFrame> frame;
    std::vector<Diagnostic> warnings;
  };

  FrameMerger(const api::Film& film, const Frames& asked, codec::FilmTiming timing,
              codec::FilmWriter& writer, api::Call& call)
      : film_(film), asked_(asked), timing_(timing), writer_(writer), call_(call) {}

  void add(int index, PendingFrame pending) {
    const std::lock_guard lock(mutex_);
    waiting_.emplace(index, std::move(pending));
    // If this throws, `next_` stays at a frame that has gone, so nothing more is written.
    for (; auto due = waiting_.extract(next_); ++next_) {
      merge(std::move(due.mapped()));
    }
  }

  void finish() {
    write_held();
    writer_.finish();
  }

 private:
  void merge(PendingFrame pending) {
    call_.task().report().add_all(pending.warnings);
    call_.require_clean();
    const double seconds_if_merged = (next_ + 1 - held_since_) / film_.per_second;
    if (next_ > 0 && (pending.frame || seconds_if_merged > timing_.longest_frame_seconds)) {
      write_held();
    }
    if (pending.frame) {
      held_ = *std::move(pending.frame);
    }
    if (asked_.progress) {
      asked_.progress(static_cast<int>(std::int64_t{next_ + 1} * asked_.count / film_.count));
    }
  }

  void write_held() {
    writer_.write(held_, {held_since_ / film_.per_second, next_ / film_.per_second});
    held_since_ = next_;
  }

  const api::Film& film_;
  const Frames& asked_;
  codec::FilmTiming timing_;
  codec::FilmWriter& writer_;
  api::Call& call_;

  std::mutex mutex_;
  std::map<int, PendingFrame> waiting_;
  int next_ = 0;
  /// The last frame that differed, whose length is not yet known.
  codec::EncodedFrame held_;
  int held_since_ = 0;
};

/// A first pass, for the palette. Its warnings are given again by the second. `progress` may be
/// empty.
void survey_film(const api::Film& film, const std::function<void(int)>& progress,
                 codec::FilmWriter& writer, api::Call& call) {
  constexpr int frames_between_reports = 64;
  if (!writer.is_surveying()) {
    return;
  }
  std::mutex progress_mutex;
  api::for_each_frame_change(film, call, [&](int index, const codec::FrameChange& change, Task&) {
    if (progress && (index + 1) % frames_between_reports == 0) {
      const std::lock_guard lock(progress_mutex);
      progress(0);
    }
    if (!change.box.is_empty()) {
      writer.survey(change);
    }
    return writer.is_surveying();
  });
  writer.end_survey();
}

}  // namespace

Result<> Document::write_film(const Output& output, const Frames& frames, const Encoding& encoding,
                              const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    check_film(frames, encoding);
    const api::Film film = plan_film(*state_, frames, encoding.format, options, call.task());
    api::charge_film(film.size, film.count, encoding, call.task());
    call.require_clean();
    api::Destination destination(output);
    const std::unique_ptr<codec::FilmWriter> writer =
        codec::make_film_writer({.image = {.width = film.size.width,
                                           .height = film.size.height,
                                           .compression = options.compression,
                                           .encoding = encoding},
                                 .frames = film.count,
                                 .plays = frames.plays},
                                destination.sink());
    // Callers from 1.0.0, which wrote only PNG, do not expect to be told of 0 frames.
    survey_film(film, encoding.format == ImageFormat::png ? nullptr : frames.progress, *writer,
                call);

    FrameMerger merger(film, frames, codec::film_timing(encoding.format), *writer, call);
    api::for_each_frame_change(
        film, call, [&](int index, const codec::FrameChange& change, Task& task) {
          FrameMerger::PendingFrame pending{.warnings = task.report().warnings()};
          if (!change.box.is_empty()) {
            pending.frame = writer->encode(change, task);
          }
          merger.add(index, std::move(pending));
          return true;
        });
    merger.finish();
    destination.commit(call);
  });
}

}  // namespace panto
