// Writing a film, in any format, from the changes between its frames.
#pragma once

#include <memory>
#include <string>

#include "base/task.hpp"
#include "codec/frame_change.hpp"
#include "codec/image_writer.hpp"

namespace panto::codec {

struct FilmOptions {
  ImageOptions image;
  /// Equal ones included.
  int frames = 1;
  /// 0 plays for ever.
  int plays = 0;
};

/// What a format can hold, and browsers play as it is written.
struct FilmTiming {
  double most_per_second = 0;
  double longest_frame_seconds = 0;
};

/// Not for JPEG.
FilmTiming film_timing(ImageFormat format);

/// Drawing it twice gives the same picture as drawing it once.
struct EncodedFrame {
  PixelBox box;
  bool is_overlay = false;
  std::string data;
  /// For a GIF, whose frames may each have their own palette.
  int clear_index = 0;
};

/// When a frame shows, in seconds from the film's start.
struct Interval {
  double from = 0;
  double until = 0;

  /// Its length in whole ticks. Both ends are rounded, so that errors do not add up over a film.
  int ticks(int per_second, int most) const;
};

/// The members are used in the order in which they stand. `survey` and `encode` take the frames
/// that differ from the one before, in any order and on several threads at once, and the bytes
/// depend on neither.
class FilmWriter {
 public:
  FilmWriter() = default;
  FilmWriter(const FilmWriter&) = delete;
  FilmWriter& operator=(const FilmWriter&) = delete;
  virtual ~FilmWriter() = default;

  /// Whether it must see more frames to choose a palette.
  virtual bool is_surveying() const { return false; }
  virtual void survey(const FrameChange& /*change*/) {}
  virtual void end_survey() {}

  virtual EncodedFrame encode(const FrameChange& change, const Task& task) = 0;
  /// In order, from one thread at a time.
  virtual void write(const EncodedFrame& frame, Interval shown) = 0;
  virtual void finish() = 0;
};

/// Not for JPEG.
std::unique_ptr<FilmWriter> make_film_writer(const FilmOptions& options, ByteSink sink);

std::unique_ptr<FilmWriter> make_png_film_writer(const FilmOptions& options, ByteSink sink);
std::unique_ptr<FilmWriter> make_webp_film_writer(const FilmOptions& options, ByteSink sink);
std::unique_ptr<FilmWriter> make_gif_film_writer(const FilmOptions& options, ByteSink sink);

}  // namespace panto::codec
