// Writing still pictures.
#include <memory>

#include "api/access.hpp"
#include "api/destination.hpp"
#include "api/framing.hpp"
#include "api/image_options.hpp"
#include "api/picture_memory.hpp"
#include "codec/image_writer.hpp"
#include "paint/raster.hpp"

namespace panto {

Result<> Document::write_image(const Output& output, const Encoding& encoding,
                               const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    api::check_encoding(encoding);
    const api::Drawing drawing = api::prepare_drawing(*state_, options, call.task());
    const api::PixelSize size = api::whole_pixels(drawing.framing.canvas, call.task());
    api::require_fit(size, encoding.format);
    api::charge_still(size, encoding, call.task());
    call.require_clean();
    const bool is_opaque =
        paint::is_surely_opaque(drawing.scene, drawing.view, size.width, size.height);
    api::Destination destination(output);
    const std::unique_ptr<codec::ImageWriter> writer = codec::make_image_writer(
        {.width = size.width,
         .height = size.height,
         .alpha = is_opaque ? codec::AlphaHint::opaque : codec::AlphaHint::unknown,
         .compression = options.compression,
         .encoding = encoding},
        destination.sink(), call.task());
    paint::paint_bands(drawing.scene, drawing.view, size.width, size.height, call.task(),
                       [&](const paint::Band& band) { writer->add_band(band.top, band.pixels); });
    writer->finish();
    destination.commit(call);
  });
}

}  // namespace panto
