#include "codec/gif_file.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <new>
#include <utility>

#include <gif_lib.h>

namespace panto::codec {
namespace {

class GifColorMap {
 public:
  explicit GifColorMap(const GifPalette& palette) {
    std::ranges::transform(palette.colors, colors_.begin(), [](Pixel color) {
      return GifColorType{static_cast<GifByteType>(red_of(color)),
                          static_cast<GifByteType>(green_of(color)),
                          static_cast<GifByteType>(blue_of(color))};
    });
    map_.BitsPerPixel = GifBitSize(palette.colors.size() + (palette.has_clear ? 1 : 0));
    map_.ColorCount = 1 << map_.BitsPerPixel;
    map_.Colors = colors_.data();
  }
  GifColorMap(const GifColorMap&) = delete;
  GifColorMap& operator=(const GifColorMap&) = delete;
  ~GifColorMap() = default;

  const ColorMapObject* get() const { return &map_; }

 private:
  std::array<GifColorType, largest_palette> colors_{};
  ColorMapObject map_{};
};

/// A giflib encoder that writes to memory, and so can fail only for the lack of it.
class GifEncoder {
 public:
  GifEncoder() : gif_(EGifOpen(this, on_bytes, nullptr)) {
    if (gif_ == nullptr) {
      throw std::bad_alloc();
    }
    EGifSetGifVersion(gif_, true);
  }
  GifEncoder(const GifEncoder&) = delete;
  GifEncoder& operator=(const GifEncoder&) = delete;
  ~GifEncoder() { EGifCloseFile(gif_, nullptr); }

  template <class Function, class... Arguments>
  void put(Function function, Arguments... arguments) {
    if (function(gif_, arguments...) != GIF_OK || has_lost_bytes_) {
      throw std::bad_alloc();
    }
  }

  void put_screen(int width, int height, const GifPalette& palette) {
    constexpr int bits_per_channel = 8;
    put(EGifPutScreenDesc, width, height, bits_per_channel,
        palette.has_clear ? palette.clear_index() : 0, GifColorMap(palette).get());
  }

  /// What was written since the last call.
  std::string take() { return std::exchange(bytes_, {}); }

 private:
  static int on_bytes(GifFileType* gif, const GifByteType* bytes, int size) {
    auto& self = *static_cast<GifEncoder*>(gif->UserData);
    try {
      self.bytes_.append(reinterpret_cast<const char*>(bytes), size);
      return size;
    } catch (const std::bad_alloc&) {
      self.has_lost_bytes_ = true;
      return 0;
    }
  }

  std::string bytes_;
  bool has_lost_bytes_ = false;
  GifFileType* gif_;
};

/// Netscape's extension counts the plays after the first, and 0 is for ever.
void put_repeats(GifEncoder& gif, int plays) {
  constexpr std::string_view application = "NETSCAPE2.0";
  const int repeats = std::clamp(plays - 1, 0, 0xffff);
  const std::array<GifByteType, 3> loop{1, static_cast<GifByteType>(repeats),
                                        static_cast<GifByteType>(repeats >> 8)};
  gif.put(EGifPutExtensionLeader, APPLICATION_EXT_FUNC_CODE);
  gif.put(EGifPutExtensionBlock, application.size(), application.data());
  gif.put(EGifPutExtensionBlock, loop.size(), loop.data());
  gif.put(EGifPutExtensionTrailer);
}

}  // namespace

std::string gif_header(int width, int height, const GifPalette& palette, std::optional<int> plays) {
  GifEncoder gif;
  gif.put_screen(width, height, palette);
  if (plays && *plays != 1) {
    put_repeats(gif, *plays);
  }
  return gif.take();
}

std::string gif_control(int hundredths, GifDisposal disposal, std::optional<int> clear_index) {
  const GraphicsControlBlock control{
      .DisposalMode = static_cast<int>(disposal),
      .UserInputFlag = false,
      .DelayTime = hundredths,
      .TransparentColor = clear_index.value_or(NO_TRANSPARENT_COLOR)};
  std::array<GifByteType, 4> fields{};
  EGifGCBToExtension(&control, fields.data());
  GifEncoder gif;
  gif.put(EGifPutExtension, GRAPHICS_EXT_FUNC_CODE, fields.size(), fields.data());
  return gif.take();
}

std::string gif_image(PixelBox box, std::vector<std::uint8_t> indices, const GifPalette& palette,
                      GifTable table, const Task& task) {
  GifEncoder gif;
  // giflib takes the size of its codes from the screen, whose own bytes are not wanted.
  gif.put_screen(box.right, box.bottom, palette);
  gif.take();
  const GifColorMap local(palette);
  gif.put(EGifPutImageDesc, box.left, box.top, box.width(), box.height(), false,
          table == GifTable::local ? local.get() : nullptr);
  for (std::size_t start = 0; start < indices.size(); start += box.width()) {
    task.checkpoint();
    gif.put(EGifPutLine, &indices[start], box.width());
  }
  return gif.take();
}

}  // namespace panto::codec
