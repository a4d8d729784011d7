#include "codec/webp_still.hpp"

#include <exception>
#include <memory>
#include <new>
#include <utility>

#include <webp/encode.h>

#include "base/failure.hpp"
#include "codec/alpha.hpp"

namespace panto::codec {
namespace {

WebPConfig webp_config(const ImageOptions& options) {
  WebPConfig config;
  if (WebPConfigInit(&config) == 0) {
    throw Failure(Code::internal, {}, "libwebp is not the version that this was built with");
  }
  const auto by_compression = [&options](int fast, int standard, int best) {
    return options.compression == Compression::fast       ? fast
           : options.compression == Compression::standard ? standard
                                                          : best;
  };
  if (options.encoding.quality) {
    config.quality = static_cast<float>(*options.encoding.quality);
    config.method = by_compression(1, 4, 6);
    // Keeps thin coloured lines, which plain averaging of the chroma would dull.
    config.use_sharp_yuv = 1;
  } else {
    WebPConfigLosslessPreset(&config, by_compression(0, 3, 6));
  }
  return config;
}

/// What libwebp's callbacks work on. They must not throw, or its working memory would leak.
struct WebpOutput {
  const Task& task;
  std::string file;
  std::exception_ptr failure;

  template <class Work>
  static int attempt(const WebPPicture* picture, const Work& work) {
    auto& output = *static_cast<WebpOutput*>(picture->custom_ptr);
    try {
      work(output);
      return 1;
    } catch (...) {
      output.failure = std::current_exception();
      return 0;
    }
  }

  static int on_bytes(const std::uint8_t* bytes, std::size_t size, const WebPPicture* picture) {
    return attempt(picture, [bytes, size](WebpOutput& output) {
      output.file.append(reinterpret_cast<const char*>(bytes), size);
    });
  }

  static int on_progress(int /*per_cent*/, const WebPPicture* picture) {
    return attempt(picture, [](const WebpOutput& output) { output.task.checkpoint(); });
  }
};

[[noreturn]] void throw_webp_error(WebPEncodingError error) {
  if (error == VP8_ENC_ERROR_OUT_OF_MEMORY || error == VP8_ENC_ERROR_BITSTREAM_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  throw Failure(Code::cannot_write, {},
                "the picture has too much detail for a WebP; make it smaller, or write a PNG");
}

}  // namespace

std::string encode_webp(Bitmap picture, const ImageOptions& options, const Task& task) {
  for (int y = 0; y < picture.height(); ++y) {
    task.checkpoint();
    unpremultiply(picture.row(y));
  }
  const WebPConfig config = webp_config(options);
  WebpOutput output{.task = task};
  WebPPicture webp{};
  const std::unique_ptr<WebPPicture, void (*)(WebPPicture*)> owner(&webp, WebPPictureFree);
  WebPPictureInit(&webp);
  webp.use_argb = 1;
  webp.width = picture.width();
  webp.height = picture.height();
  webp.argb = picture.view().pixels;
  webp.argb_stride = picture.width();
  webp.custom_ptr = &output;
  webp.writer = WebpOutput::on_bytes;
  webp.progress_hook = WebpOutput::on_progress;
  const bool is_written = WebPEncode(&config, &webp) != 0;
  if (output.failure) {
    std::rethrow_exception(output.failure);
  }
  if (!is_written) {
    throw_webp_error(webp.error_code);
  }
  return std::move(output.file);
}

}  // namespace panto::codec
