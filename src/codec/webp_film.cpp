// Animated WebP, as in "WebP Container Specification". libwebp's own animation encoder works on
// one thread and holds every frame, so here it compresses each frame as a still.
#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/failure.hpp"
#include "codec/film_writer.hpp"
#include "codec/pool.hpp"
#include "codec/spool.hpp"
#include "codec/webp_still.hpp"

namespace panto::codec {
namespace {

std::string little_endian(std::uint32_t value, int size) {
  std::string bytes;
  for (int index = 0; index < size; ++index) {
    bytes += static_cast<char>(value >> (8 * index));
  }
  return bytes;
}

/// `payload` has an even size.
std::string riff_chunk(std::string_view type, const std::string& payload) {
  return std::string(type) + little_endian(payload.size(), 4) + payload;
}

/// The ALPH, VP8 and VP8L chunks of a still that has no metadata.
std::string image_chunks(std::string still) {
  constexpr std::size_t file_header_size = 12;
  constexpr std::size_t features_size = 18;
  const bool has_features = still.compare(file_header_size, 4, "VP8X") == 0;
  still.erase(0, file_header_size + (has_features ? features_size : 0));
  return still;
}

class WebpFilmWriter final : public FilmWriter {
 public:
  WebpFilmWriter(const FilmOptions& options, ByteSink sink)
      : options_(options), sink_(std::move(sink)) {}

  EncodedFrame encode(const FrameChange& change, const Task& task) override {
    // A frame's offsets are stored halved.
    FrameChange even = change;
    even.box.left &= ~1;
    even.box.top &= ~1;
    EncodedFrame frame{even.box};
    rooms_.lend([&](std::vector<Pixel>& room) {
      const Patch patch = make_patch(even, room);
      frame.is_overlay = patch.is_overlay;
      frame.data = image_chunks(encode_webp(Bitmap::copy_of(patch.pixels), options_.image, task));
    });
    return frame;
  }

  void write(const EncodedFrame& frame, Interval shown) override {
    constexpr char do_not_blend = 2;
    constexpr std::uint64_t largest_body = 0xffff'ff00;
    std::string payload;
    for (const int field : {frame.box.left / 2, frame.box.top / 2, frame.box.width() - 1,
                            frame.box.height() - 1, shown.ticks(1000, 0xff'ffff)}) {
      payload += little_endian(field, 3);
    }
    payload += frame.is_overlay ? '\0' : do_not_blend;
    body_.write(riff_chunk("ANMF", payload + frame.data));
    if (body_.size() > largest_body) {
      throw Failure(Code::cannot_write, {},
                    "a WebP holds at most 4 GiB; write fewer or smaller frames");
    }
  }

  void finish() override {
    constexpr std::uint32_t has_alpha_and_animation = 0x12;
    constexpr std::uint32_t transparent = 0;
    const std::string head =
        "WEBP" +
        riff_chunk("VP8X", little_endian(has_alpha_and_animation, 4) +
                               little_endian(options_.image.width - 1, 3) +
                               little_endian(options_.image.height - 1, 3)) +
        riff_chunk("ANIM", little_endian(transparent, 4) +
                               little_endian(std::min(options_.plays, 0xffff), 2));
    sink_("RIFF" + little_endian(head.size() + body_.size(), 4) + head);
    body_.replay(sink_);
  }

 private:
  FilmOptions options_;
  ByteSink sink_;
  Pool<std::vector<Pixel>> rooms_;
  Spool body_;
};

}  // namespace

std::unique_ptr<FilmWriter> make_webp_film_writer(const FilmOptions& options, ByteSink sink) {
  return std::make_unique<WebpFilmWriter>(options, std::move(sink));
}

}  // namespace panto::codec
