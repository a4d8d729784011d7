// A document to pixels in memory.
#include "api/access.hpp"
#include "api/crop.hpp"
#include "api/framing.hpp"
#include "api/picture_memory.hpp"
#include "api/pixels.hpp"
#include "api/poster.hpp"
#include "base/strings.hpp"
#include "css/values/color.hpp"
#include "paint/raster.hpp"

namespace panto {
namespace {

void paint_into(const PixelBuffer& buffer, const api::DocumentState& state,
                const api::Drawing& drawing, Task& task) {
  api::charge_bands({buffer.width, buffer.height}, task);
  const auto receive = [&buffer](const paint::Band& band) {
    api::export_rows(band.pixels, buffer, band.top);
  };
  // Keeping a picture only saves time, and is not worth a refusal.
  if (state.has_memory_limit()) {
    paint::paint_bands(drawing.scene, drawing.view, buffer.width, buffer.height, task, receive);
    return;
  }
  // A picture that is dear to paint, for its size, is worth keeping from the first.
  constexpr std::size_t pixels_per_element = 200;
  const incremental::Surface surface{drawing.view, buffer.width, buffer.height};
  if (state.tree().elements().size() * pixels_per_element >=
      static_cast<std::size_t>(buffer.width) * buffer.height) {
    state.retained().expect(surface);
  }
  state.retained().paint_bands(drawing.scene, surface, task, receive);
}

}  // namespace

Result<Size> Document::natural_size(const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    return api::cropped_size(*state_, api::with_poster_found(*state_, options, call.task()),
                             call.task());
  });
}

Result<Image> Document::render(const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    const api::Drawing drawing = api::prepare_drawing(*state_, options, call.task());
    const api::PixelSize size = api::whole_pixels(drawing.framing.canvas, call.task());
    api::charge_image(size, call.task());
    Image image = api::blank_image(size.width, size.height);
    paint_into(api::buffer_of(image), *state_, drawing, call.task());
    return image;
  });
}

Result<> Document::render_into(const PixelBuffer& buffer, const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    const PixelBuffer canvas = api::checked_buffer(buffer);
    api::whole_pixels({static_cast<double>(canvas.width), static_cast<double>(canvas.height)},
                      call.task());
    paint_into(canvas, *state_, api::prepare_drawing(*state_, options, call.task()), call.task());
  });
}

Result<Color> parse_color(std::string_view text) {
  return api::run([text](api::Call&) {
    const std::optional<Color> color = css::parse_color(text);
    if (!color) {
      throw Failure(Code::invalid_value, {}, concat(quote(text), " is not a CSS colour"));
    }
    return *color;
  });
}

}  // namespace panto
