// The calls that are for PNG alone.
#include "api/access.hpp"
#include "api/destination.hpp"
#include "api/picture_memory.hpp"
#include "api/pixels.hpp"
#include "codec/decode.hpp"
#include "codec/png_writer.hpp"

namespace panto {

Result<> Document::write_png(const Output& output, const RenderOptions& options) const {
  return write_image(output, {}, options);
}

Result<> Document::write_animated_png(const Output& output, const Frames& frames,
                                      const RenderOptions& options) const {
  return write_film(output, frames, {}, options);
}

Result<> write_png(const Output& output, const Image& image, Compression compression) {
  return api::run([&](api::Call& call) {
    const Bitmap bitmap = api::import_image(image);
    api::Destination destination(output);
    destination.sink()(codec::encode_png(bitmap.view(), compression));
    destination.commit(call);
  });
}

Result<Image> decode_png(std::string_view bytes, const Limits& limits) {
  return api::run({Control{.threads = 1}, limits, {}}, [bytes](api::Call& call) {
    if (!bytes.starts_with("\x89PNG")) {
      throw Failure(Code::bad_image, {}, "this is not a PNG file");
    }
    const Bitmap bitmap = codec::decode_image(bytes, call.task());
    api::charge_image({bitmap.width(), bitmap.height()}, call.task());
    Image image = api::blank_image(bitmap.width(), bitmap.height());
    api::export_rows(bitmap.view(), api::buffer_of(image), 0);
    return image;
  });
}

}  // namespace panto
