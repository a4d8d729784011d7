// Writing a PNG from bands of rows that arrive on several threads.
#pragma once

#include <memory>
#include <string>

#include "base/bitmap.hpp"
#include "codec/image_writer.hpp"

namespace panto::codec {

/// The bytes depend on the pixels, the options and where the bands are cut, and never on the order
/// or the threads that the bands arrive in. Bands compress well from about 256 KiB of pixels up.
class PngWriter final : public ImageWriter {
 public:
  PngWriter(const ImageOptions& options, ByteSink sink);
  ~PngWriter() override;

  /// Compresses them on the calling thread.
  void add_band(int top, ConstBitmapView rows) override;
  void finish() override;

 private:
  class Stream;
  std::unique_ptr<Stream> stream_;
};

/// A whole picture at once.
std::string encode_png(ConstBitmapView picture, Compression compression = Compression::standard,
                       const Task& task = Task());

}  // namespace panto::codec
