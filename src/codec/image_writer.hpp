// Writing a still picture, in any format, from bands of rows that arrive on several threads.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "panto/output.hpp"

namespace panto::codec {

/// Takes a file's bytes in order, from one thread at a time. It may throw.
using ByteSink = std::function<void(std::string_view bytes)>;

/// What the caller knows of the alpha channel before it has seen the pixels.
enum class AlphaHint : std::uint8_t {
  /// A PNG is then RGBA, unless it comes as one band that proves to be opaque.
  unknown,
  /// A PNG is then RGB, which is smaller and quicker.
  opaque,
};

/// The caller has checked that the size and the encoding suit the format.
struct ImageOptions {
  int width = 0;
  int height = 0;
  AlphaHint alpha = AlphaHint::unknown;
  Compression compression = Compression::standard;
  Encoding encoding;
};

/// The bytes never depend on the order or the threads that the bands arrive in.
class ImageWriter {
 public:
  ImageWriter() = default;
  ImageWriter(const ImageWriter&) = delete;
  ImageWriter& operator=(const ImageWriter&) = delete;
  virtual ~ImageWriter() = default;

  /// Full-width rows, the first of which is row `top`. It never waits for other bands: one that
  /// comes early is kept until its turn.
  virtual void add_band(int top, ConstBitmapView rows) = 0;
  /// Ends the file, once every row has been added.
  virtual void finish() = 0;
};

/// `task` can stop a long encoding, and must outlive the writer.
std::unique_ptr<ImageWriter> make_image_writer(const ImageOptions& options, ByteSink sink,
                                               const Task& task);

}  // namespace panto::codec
