#include "codec/image_writer.hpp"

#include <utility>

#include "codec/gif_still.hpp"
#include "codec/jpeg_writer.hpp"
#include "codec/png_writer.hpp"
#include "codec/webp_still.hpp"

namespace panto::codec {
namespace {

/// For the formats that must see every pixel before they can write one.
class WholePictureWriter final : public ImageWriter {
 public:
  WholePictureWriter(const ImageOptions& options, ByteSink sink, const Task& task)
      : options_(options),
        sink_(std::move(sink)),
        task_(task),
        picture_(Bitmap::uninitialized(options.width, options.height)) {}

  void add_band(int top, ConstBitmapView rows) override {
    copy_pixels(rows, picture_.view().part(0, top, rows.width, rows.height));
  }

  void finish() override {
    sink_(options_.encoding.format == ImageFormat::gif
              ? encode_gif(picture_.view(), task_)
              : encode_webp(std::move(picture_), options_, task_));
  }

 private:
  ImageOptions options_;
  ByteSink sink_;
  const Task& task_;
  Bitmap picture_;
};

}  // namespace

std::unique_ptr<ImageWriter> make_image_writer(const ImageOptions& options, ByteSink sink,
                                               const Task& task) {
  switch (options.encoding.format) {
    case ImageFormat::png:
      return std::make_unique<PngWriter>(options, std::move(sink));
    case ImageFormat::jpeg:
      return make_jpeg_writer(options, std::move(sink), task);
    case ImageFormat::webp:
    case ImageFormat::gif:
      break;
  }
  return std::make_unique<WholePictureWriter>(options, std::move(sink), task);
}

}  // namespace panto::codec
