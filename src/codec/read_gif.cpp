#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include <gif_lib.h>

#include "codec/decoding.hpp"

namespace panto::codec {
namespace {

class GifReader {
 public:
  GifReader(std::string_view bytes, Decoding& image) : rest_(bytes), image_(image) {
    int error = 0;
    gif_.reset(DGifOpen(&rest_, on_read, &error));
    if (!gif_) {
      fail(error);
    }
  }

  void read() {
    skip_to_first_frame();
    check(DGifGetImageDesc(gif_.get()));
    const GifImageDesc& frame = gif_->Image;
    // As in browsers, a first frame that overhangs the screen enlarges it.
    image_.allocate(std::max(gif_->SWidth, frame.Left + frame.Width),
                    std::max(gif_->SHeight, frame.Top + frame.Height));
    if (frame.Width == 0) {
      return;
    }
    const BitmapView area =
        image_.pixels.view().part(frame.Left, frame.Top, frame.Width, frame.Height);
    const ColorTable palette = read_palette();
    if (!frame.Interlace) {
      read_rows(area, palette, {0, 1});
      return;
    }
    for (const InterlacePass pass :
         {InterlacePass{0, 8}, InterlacePass{4, 8}, InterlacePass{2, 4}, InterlacePass{1, 2}}) {
      read_rows(area, palette, pass);
    }
  }

 private:
  using ColorTable = std::array<Pixel, 256>;
  struct InterlacePass {
    int first_row;
    int step;
  };
  struct Close {
    void operator()(GifFileType* gif) const { DGifCloseFile(gif, nullptr); }
  };

  static int on_read(GifFileType* gif, GifByteType* to, int size) {
    std::string_view& rest = *static_cast<std::string_view*>(gif->UserData);
    const std::size_t copied = rest.copy(reinterpret_cast<char*>(to), size);
    rest.remove_prefix(copied);
    return static_cast<int>(copied);
  }

  void skip_to_first_frame() {
    GifRecordType record = UNDEFINED_RECORD_TYPE;
    while (record != IMAGE_DESC_RECORD_TYPE) {
      image_.checkpoint();
      check(DGifGetRecordType(gif_.get(), &record));
      if (record == TERMINATE_RECORD_TYPE) {
        image_.fail("it has no frame");
      }
      if (record == EXTENSION_RECORD_TYPE) {
        read_extension();
      }
    }
  }

  void read_extension() {
    int code = 0;
    GifByteType* block = nullptr;
    check(DGifGetExtension(gif_.get(), &code, &block));
    GraphicsControlBlock control{};
    if (code == GRAPHICS_EXT_FUNC_CODE && block != nullptr &&
        DGifExtensionToGCB(block[0], block + 1, &control) == GIF_OK) {
      transparent_index_ = control.TransparentColor;
    }
    while (block != nullptr) {
      check(DGifGetExtensionNext(gif_.get(), &block));
    }
  }

  /// An index that the file gives no colour is transparent.
  ColorTable read_palette() const {
    const ColorMapObject* const map =
        gif_->Image.ColorMap != nullptr ? gif_->Image.ColorMap : gif_->SColorMap;
    ColorTable palette{};
    for (int index = 0; map != nullptr && index < map->ColorCount; ++index) {
      const GifColorType color = map->Colors[index];
      if (index != transparent_index_) {
        palette.at(index) = pack_pixel(color.Red, color.Green, color.Blue, 0xff);
      }
    }
    return palette;
  }

  void read_rows(BitmapView area, const ColorTable& palette, InterlacePass pass) {
    std::vector<GifPixelType> indices(area.width);
    for (int y = pass.first_row; y < area.height; y += pass.step) {
      image_.checkpoint();
      check(DGifGetLine(gif_.get(), indices.data(), area.width));
      std::ranges::transform(indices, area.row(y).begin(),
                             [&palette](GifPixelType index) { return palette[index]; });
      image_.has_rows = true;
    }
  }

  void check(int result) const {
    if (result != GIF_OK) {
      fail(gif_->Error);
    }
  }

  [[noreturn]] void fail(int error) const {
    const char* const message = GifErrorString(error);
    image_.fail(rest_.empty() || message == nullptr ? "it is truncated" : message);
  }

  std::string_view rest_;
  Decoding& image_;
  std::unique_ptr<GifFileType, Close> gif_;
  int transparent_index_ = NO_TRANSPARENT_COLOR;
};

}  // namespace

void read_gif(std::string_view bytes, Decoding& image) {
  GifReader(bytes, image).read();
}

}  // namespace panto::codec
