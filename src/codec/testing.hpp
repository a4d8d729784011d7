// For tests: a player of films, which shares no code with their writers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <gif_lib.h>
#include <webp/demux.h>

#include "codec/alpha.hpp"
#include "codec/decode.hpp"
#include "codec/frame_change.hpp"
#include "codec/png_file.hpp"
#include "testing/catch.hpp"

namespace panto::codec {

inline bool same_pixels(ConstBitmapView left, ConstBitmapView right) {
  bool same = left.width == right.width && left.height == right.height;
  for (int y = 0; same && y < left.height; ++y) {
    same = std::ranges::equal(left.row(y), right.row(y));
  }
  return same;
}

inline void fill_box(Bitmap& picture, PixelBox box, Pixel pixel) {
  for (int y = box.top; y < box.bottom; ++y) {
    std::ranges::fill(picture.row(y).subspan(box.left, box.width()), pixel);
  }
}

inline int number_at(std::string_view bytes, std::size_t at, std::size_t size = 4) {
  std::uint32_t number = 0;
  for (const char byte : bytes.substr(at, size)) {
    number = number << 8 | static_cast<std::uint8_t>(byte);
  }
  return static_cast<int>(number);
}

struct Chunk {
  std::string type;
  std::string data;
};

inline std::vector<Chunk> chunks_of(const std::string& png) {
  std::vector<Chunk> chunks;
  for (std::size_t at = 8; at < png.size(); at += 12 + chunks.back().data.size()) {
    chunks.push_back({png.substr(at + 4, 4), png.substr(at + 8, number_at(png, at))});
  }
  return chunks;
}

struct PlayedFrame {
  Bitmap picture;
  double seconds = 0;
  /// What the file stores of it.
  PixelBox box;
};

struct PlayedFilm {
  std::vector<PlayedFrame> frames;
  int plays = 1;

  ConstBitmapView at(double seconds) const {
    const auto shown = std::ranges::find_if(
        frames, [&seconds](const PlayedFrame& frame) { return (seconds -= frame.seconds) < 0; });
    REQUIRE(shown != frames.end());
    return shown->picture.view();
  }

  double seconds() const {
    double sum = 0;
    for (const PlayedFrame& frame : frames) {
      sum += frame.seconds;
    }
    return sum;
  }
};

/// Has libpng decode one frame's data, as a still with the film's colour type and palette.
inline Bitmap decode_png_frame(const std::vector<Chunk>& chunks, PixelBox box,
                               std::string_view data) {
  const int color_type = number_at(chunks[0].data, 9, 1);
  std::string png;
  PngFile file([&png](std::string_view bytes) { png += bytes; });
  file.begin({box.width(), box.height()}, color_type == 3 ? ColorType::indexed : ColorType::rgba);
  for (const Chunk& chunk : chunks) {
    if (chunk.type == "PLTE" || chunk.type == "tRNS") {
      file.write_chunk(chunk.type.c_str(), chunk.data);
    }
  }
  file.write_chunk("IDAT", data);
  file.end();
  Task task;
  return decode_image(png, task);
}

inline PlayedFilm play_png(const std::string& file) {
  const std::vector<Chunk> chunks = chunks_of(file);
  const std::string& header = std::ranges::find(chunks, "acTL", &Chunk::type)->data;
  PlayedFilm film{.plays = number_at(header, 4)};
  Bitmap canvas(number_at(chunks[0].data, 0), number_at(chunks[0].data, 4));
  int sequence = 0;
  for (auto chunk = std::ranges::find(chunks, "fcTL", &Chunk::type); chunk->type == "fcTL";) {
    const std::string& control = chunk->data;
    REQUIRE(number_at(control, 0) == sequence++);
    REQUIRE(control[24] == 0);
    std::string data;
    while ((++chunk)->type == (film.frames.empty() ? "IDAT" : "fdAT")) {
      REQUIRE((film.frames.empty() || number_at(chunk->data, 0) == sequence++));
      data += chunk->data.substr(film.frames.empty() ? 0 : 4);
    }
    const int left = number_at(control, 12);
    const int top = number_at(control, 16);
    const PixelBox box{left, top, left + number_at(control, 4), top + number_at(control, 8)};
    const Bitmap patch = decode_png_frame(chunks, box, data);
    for (int y = 0; y < patch.height(); ++y) {
      for (int x = 0; x < patch.width(); ++x) {
        const Pixel pixel = patch.row(y)[x];
        Pixel& under = canvas.row(top + y)[left + x];
        // Only what is opaque or clear is ever laid over; anything else is spoilt, to be noticed.
        under = control[25] == 0 || alpha_of(pixel) == 0xff ? pixel : under ^ pixel;
      }
    }
    film.frames.push_back({Bitmap::copy_of(canvas.view()),
                           1.0 * number_at(control, 20, 2) / number_at(control, 22, 2), box});
  }
  REQUIRE(number_at(header, 0) == std::ssize(film.frames));
  return film;
}

inline PlayedFilm play_webp(const std::string& file) {
  const WebPData data{reinterpret_cast<const std::uint8_t*>(file.data()), file.size()};
  const WebPAnimDecoderOptions options{.color_mode = MODE_BGRA};
  const std::unique_ptr<WebPAnimDecoder, void (*)(WebPAnimDecoder*)> decoder(
      WebPAnimDecoderNew(&data, &options), WebPAnimDecoderDelete);
  WebPAnimInfo info;
  REQUIRE(WebPAnimDecoderGetInfo(decoder.get(), &info));
  const auto width = static_cast<int>(info.canvas_width);
  const auto height = static_cast<int>(info.canvas_height);
  PlayedFilm film{.plays = static_cast<int>(info.loop_count)};
  for (int number = 1; number <= static_cast<int>(info.frame_count); ++number) {
    std::uint8_t* pixels = nullptr;
    int end = 0;
    REQUIRE(WebPAnimDecoderGetNext(decoder.get(), &pixels, &end));
    Bitmap picture = Bitmap::copy_of({reinterpret_cast<Pixel*>(pixels), width, height, width});
    for (int y = 0; y < height; ++y) {
      premultiply(picture.row(y));
    }
    WebPIterator frame;
    REQUIRE(WebPDemuxGetFrame(WebPAnimDecoderGetDemuxer(decoder.get()), number, &frame));
    film.frames.push_back({std::move(picture), frame.duration / 1000.0,
                           PixelBox{frame.x_offset, frame.y_offset, frame.x_offset + frame.width,
                                    frame.y_offset + frame.height}});
    WebPDemuxReleaseIterator(&frame);
  }
  return film;
}

inline PlayedFilm play_gif(std::string_view file) {
  const auto read = [](GifFileType* gif, GifByteType* bytes, int size) {
    auto& rest = *static_cast<std::string_view*>(gif->UserData);
    const std::size_t count = rest.copy(reinterpret_cast<char*>(bytes), size);
    rest.remove_prefix(count);
    return static_cast<int>(count);
  };
  PlayedFilm film;
  constexpr std::string_view loop = "NETSCAPE2.0\3\1";
  if (const std::size_t at = file.find(loop); at != std::string_view::npos) {
    const int repeats =
        number_at(file, at + loop.size(), 1) + 256 * number_at(file, at + loop.size() + 1, 1);
    film.plays = repeats == 0 ? 0 : repeats + 1;
  }
  const std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif(
      DGifOpen(&file, read, nullptr), [](GifFileType* open) { DGifCloseFile(open, nullptr); });
  REQUIRE((gif && DGifSlurp(gif.get()) == GIF_OK));
  Bitmap canvas(gif->SWidth, gif->SHeight);
  for (int index = 0; index < gif->ImageCount; ++index) {
    GraphicsControlBlock control;
    REQUIRE(DGifSavedExtensionToGCB(gif.get(), index, &control) == GIF_OK);
    const GifImageDesc& image = gif->SavedImages[index].ImageDesc;
    const ColorMapObject& colors = image.ColorMap != nullptr ? *image.ColorMap : *gif->SColorMap;
    const PixelBox box{image.Left, image.Top, image.Left + image.Width, image.Top + image.Height};
    const GifByteType* entry = gif->SavedImages[index].RasterBits;
    for (int y = 0; y < box.height(); ++y) {
      for (Pixel& pixel : part_in(canvas.view(), box).row(y)) {
        const GifColorType color = colors.Colors[*entry];
        if (*entry++ != control.TransparentColor) {
          pixel = pack_pixel(color.Red, color.Green, color.Blue, 0xff);
        }
      }
    }
    film.frames.push_back({Bitmap::copy_of(canvas.view()), control.DelayTime / 100.0, box});
    if (control.DisposalMode == DISPOSE_BACKGROUND) {
      fill_box(canvas, box, 0);
    }
  }
  return film;
}

inline PlayedFilm play(const std::string& file) {
  return file.starts_with("GIF")    ? play_gif(file)
         : file.starts_with("RIFF") ? play_webp(file)
                                    : play_png(file);
}

}  // namespace panto::codec
