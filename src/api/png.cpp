// Writing and reading PNG and animated PNG.
#include <algorithm>
#include <cmath>
#include <mutex>

#include "api/access.hpp"
#include "api/destination.hpp"
#include "api/framing.hpp"
#include "api/pixels.hpp"
#include "codec/decode.hpp"
#include "codec/png_writer.hpp"
#include "paint/raster.hpp"

namespace panto {
namespace {

void paint_to_writer(const api::Drawing& drawing, api::PixelSize size, codec::PngWriter& writer,
                     int frame, Task& task) {
  paint::paint_bands(
      drawing.scene, drawing.view, size.width, size.height, task,
      [&](const paint::Band& band) { writer.add_band(band.top, band.pixels, frame); });
}

void check_frames(const Frames& frames) {
  if (frames.count < 1 || frames.plays < 0 || !(frames.per_second > 0) ||
      !std::isfinite(frames.per_second)) {
    api::reject_argument("an animation needs at least one frame, and a rate above 0");
  }
}

/// Paints the frames of one animated PNG in parallel.
class FramePainter {
 public:
  /// `options` fix the picture's size.
  FramePainter(const api::DocumentState& state, const RenderOptions& options, const Frames& frames,
               api::Call& call)
      : state_(state), options_(options), frames_(frames), call_(call) {}

  void paint_all(api::PixelSize size, codec::PngWriter& writer) {
    // Frames that finish early wait in memory, so only so many may run ahead of a slow one.
    constexpr int frames_ahead_per_thread = 8;
    const int threads = call_.task().threads();
    while (done_ < frames_.count) {
      const int first = done_;
      const auto count = static_cast<int>(std::min<std::int64_t>(
          frames_.count - first, std::int64_t{threads} * frames_ahead_per_thread));
      call_.task().for_each(count, [&](std::size_t index) {
        paint_frame(first + static_cast<int>(index), std::max(1, threads / count), size, writer);
      });
      call_.require_clean();
    }
  }

 private:
  void paint_frame(int frame, int threads, api::PixelSize size, codec::PngWriter& writer) {
    Task task(call_.options_for_part(threads));
    RenderOptions options = options_;
    options.time = Time::at(frames_.start + frame / frames_.per_second);
    paint_to_writer(api::prepare_drawing(state_, options, task), size, writer, frame, task);
    for (Diagnostic& warning : task.report().warnings()) {
      call_.task().report().add(std::move(warning));
    }
    const std::lock_guard lock(progress_mutex_);
    ++done_;
    if (frames_.progress) {
      frames_.progress(done_);
    }
  }

  const api::DocumentState& state_;
  const RenderOptions& options_;
  const Frames& frames_;
  api::Call& call_;
  std::mutex progress_mutex_;
  int done_ = 0;
};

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
    paint_to_writer(drawing, size, writer, 0, call.task());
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
    FramePainter(*state_, fixed, frames, call).paint_all(size, writer);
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
