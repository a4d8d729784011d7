// Writing and reading PNG and animated PNG.
#include <cmath>

#include "api/access.hpp"
#include "api/destination.hpp"
#include "api/frames.hpp"
#include "api/framing.hpp"
#include "api/pixels.hpp"
#include "codec/decode.hpp"
#include "codec/png_writer.hpp"
#include "paint/raster.hpp"

namespace panto {
namespace {

void check_frames(const Frames& frames) {
  if (frames.count < 1 || frames.plays < 0 || !(frames.per_second > 0) ||
      !std::isfinite(frames.per_second)) {
    api::reject_argument("an animation needs at least one frame, and a rate above 0");
  }
}

}  // namespace

Result<> Document::write_png(const Output& output, const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    const api::Drawing drawing = api::prepare_drawing(*state_, options, call.task());
    const api::PixelSize size = api::whole_pixels(drawing.framing.canvas, call.task());
    call.require_clean();
    const bool is_opaque =
        paint::is_surely_opaque(drawing.scene, drawing.view, size.width, size.height);
    api::Destination destination(output);
    codec::PngWriter writer(
        {.width = size.width,
         .height = size.height,
         .alpha = is_opaque ? codec::AlphaHint::opaque : codec::AlphaHint::unknown,
         .compression = options.compression},
        destination.sink());
    paint::paint_bands(drawing.scene, drawing.view, size.width, size.height, call.task(),
                       [&](const paint::Band& band) { writer.add_band(band.top, band.pixels); });
    writer.finish();
    destination.commit(call);
  });
}

Result<> Document::write_animated_png(const Output& output, const Frames& frames,
                                      const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    check_frames(frames);
    const api::Framing framing = api::prepare_drawing(*state_, options, call.task()).framing;
    const api::PixelSize size = api::whole_pixels(framing.canvas, call.task());
    RenderOptions fixed = options;
    fixed.width = framing.picture.width;
    fixed.height = framing.picture.height;

    api::Destination destination(output);
    codec::PngWriter writer(
        {.width = size.width,
         .height = size.height,
         .alpha =
             options.background.alpha >= 1 ? codec::AlphaHint::opaque : codec::AlphaHint::unknown,
         .compression = options.compression,
         .animation = codec::PngAnimation{frames.count, 1 / frames.per_second, frames.plays}},
        destination.sink());
    api::FramePainter painter(*state_, fixed, size);
    for (int index = 0; index < frames.count; ++index) {
      Task task(call.task().options());
      painter.show(frames.start + index / frames.per_second, task);
      call.task().report().add_all(task.report().warnings());
      call.require_clean();
      writer.add_band(0, painter.pixels(), index);
      if (frames.progress) {
        frames.progress(index + 1);
      }
    }
    writer.finish();
    destination.commit(call);
  });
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
    Image image = api::blank_image(bitmap.width(), bitmap.height());
    api::export_rows(bitmap.view(), api::buffer_of(image), 0);
    return image;
  });
}

}  // namespace panto
