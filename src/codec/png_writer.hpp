// Writing PNG and animated PNG from bands of rows that arrive on several threads.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "base/bitmap.hpp"
#include "codec/image_writer.hpp"

namespace panto::codec {

struct PngAnimation {
  int frames = 1;
  double seconds_per_frame = 0;
  /// 0 plays for ever.
  int plays = 0;
};

struct PngOptions {
  int width = 0;
  int height = 0;
  AlphaHint alpha = AlphaHint::unknown;
  Compression compression = Compression::standard;
  std::optional<PngAnimation> animation;
  std::optional<Size> dpi;
};

/// The bytes depend on the pixels, the options and where the bands are cut, and never on the order
/// or the threads that the bands arrive in. Bands compress well from about 256 KiB of pixels up.
class PngWriter {
 public:
  PngWriter(const PngOptions& options, ByteSink sink);
  PngWriter(const PngWriter&) = delete;
  PngWriter& operator=(const PngWriter&) = delete;
  ~PngWriter();

  /// Compresses full-width rows, the first of which is row `top`, on the calling thread. It never
  /// waits for other bands: one that comes early is kept, compressed, until its turn.
  void add_band(int top, ConstBitmapView rows, int frame = 0);
  /// Ends the file, once every row of every frame has been added.
  void finish();

 private:
  class Stream;
  std::unique_ptr<Stream> stream_;
};

/// A whole picture at once.
std::string encode_png(ConstBitmapView picture, Compression compression = Compression::standard);

}  // namespace panto::codec
