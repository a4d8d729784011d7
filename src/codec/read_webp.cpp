#include <algorithm>
#include <memory>
#include <new>

#include <webp/decode.h>
#include <webp/demux.h>

#include "codec/decoding.hpp"

namespace panto::codec {
namespace {

void read_webp_frame(WebPData data, BitmapView area, Decoding& image) {
  const std::size_t stride = area.stride * sizeof(Pixel);
  const std::unique_ptr<WebPIDecoder, void (*)(WebPIDecoder*)> decoder(
      WebPINewRGB(MODE_BGRA, reinterpret_cast<std::uint8_t*>(area.pixels),
                  stride * (area.height - 1) + area.width * sizeof(Pixel),
                  static_cast<int>(stride)),
      WebPIDelete);
  if (!decoder) {
    throw std::bad_alloc();
  }
  // The data is shown to the decoder bit by bit, so that it can be stopped in between.
  constexpr std::size_t step = 65'536;
  VP8StatusCode status = VP8_STATUS_SUSPENDED;
  for (std::size_t shown = 0; status == VP8_STATUS_SUSPENDED && shown < data.size;) {
    image.checkpoint();
    shown = std::min(data.size, shown + step);
    status = WebPIUpdate(decoder.get(), data.bytes, shown);
  }
  if (status == VP8_STATUS_OUT_OF_MEMORY) {
    throw std::bad_alloc();
  }
  int rows = 0;
  WebPIDecGetRGB(decoder.get(), &rows, nullptr, nullptr, nullptr);
  image.has_rows = rows > 0;
  if (status != VP8_STATUS_OK) {
    image.fail(status == VP8_STATUS_SUSPENDED ? "it is truncated" : "its data is invalid");
  }
}

}  // namespace

void read_webp(std::string_view bytes, Decoding& image) {
  const WebPData data{reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
  WebPDemuxState state = WEBP_DEMUX_PARSE_ERROR;
  const std::unique_ptr<WebPDemuxer, void (*)(WebPDemuxer*)> file(WebPDemuxPartial(&data, &state),
                                                                  WebPDemuxDelete);
  WebPIterator frame{};
  if (!file || WebPDemuxGetFrame(file.get(), 1, &frame) == 0) {
    image.fail("it has no frame");
  }
  const std::unique_ptr<WebPIterator, void (*)(WebPIterator*)> frame_owner(
      &frame, WebPDemuxReleaseIterator);

  image.allocate(WebPDemuxGetI(file.get(), WEBP_FF_CANVAS_WIDTH),
                 WebPDemuxGetI(file.get(), WEBP_FF_CANVAS_HEIGHT));
  if (frame.width < 1 || frame.height < 1 || frame.x_offset + frame.width > image.pixels.width() ||
      frame.y_offset + frame.height > image.pixels.height()) {
    image.fail("its first frame does not fit it");
  }
  WebPChunkIterator profile{};
  if (WebPDemuxGetChunk(file.get(), "ICCP", 1, &profile) != 0) {
    const WebPData chunk = profile.chunk;
    WebPDemuxReleaseChunkIterator(&profile);
    image.color_space = IccProfile{{reinterpret_cast<const char*>(chunk.bytes), chunk.size}};
  }
  read_webp_frame(
      frame.fragment,
      image.pixels.view().part(frame.x_offset, frame.y_offset, frame.width, frame.height), image);
}

}  // namespace panto::codec
