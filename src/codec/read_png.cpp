#include <cmath>
#include <cstring>
#include <new>
#include <optional>
#include <utility>
#include <vector>

#include <png.h>

#include "base/byte_order.hpp"
#include "codec/cicp.hpp"
#include "codec/decoding.hpp"
#include "codec/png_first_frame.hpp"

namespace panto::codec {
namespace {

/// Errors are thrown through libpng, which holds nothing that its structs do not own.
class PngReader {
 public:
  PngReader(std::string_view bytes, Decoding& image)
      : chunks_(png_chunks(bytes)),
        frame_(frame_behind_default_image(chunks_)),
        rest_(frame_ ? frame_->file : bytes),
        image_(image),
        png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, &image, on_error,
                                    [](png_structp, png_const_charp) {})),
        info_(png_create_info_struct(png_)) {}
  PngReader(const PngReader&) = delete;
  PngReader& operator=(const PngReader&) = delete;
  ~PngReader() { png_destroy_read_struct(&png_, &info_, nullptr); }

  void read() {
    if (info_ == nullptr) {
      throw std::bad_alloc();
    }
    png_set_read_fn(png_, this, on_read);
    skip_needless_chunks();
    png_read_info(png_, info_);
    const BitmapView area = allocate();
    image_.color_space = read_color_space();
    read_exif();

    png_set_expand(png_);
    png_set_scale_16(png_);
    png_set_gray_to_rgb(png_);
    png_set_add_alpha(png_, 0xff, PNG_FILLER_AFTER);
    png_set_bgr(png_);
    const int passes = png_set_interlace_handling(png_);
    png_read_update_info(png_, info_);
    for (int pass = 0; pass < passes; ++pass) {
      for (int y = 0; y < area.height; ++y) {
        image_.checkpoint();
        // As a "display" row, so that an interlaced image that breaks off is coarse but whole.
        png_read_row(png_, nullptr, reinterpret_cast<png_bytep>(area.row(y).data()));
        image_.has_rows = true;
      }
    }
    if (!frame_ && std::holds_alternative<Srgb>(image_.color_space) &&
        image_.orientation == ExifOrientation::upright) {
      image_.plain_format = ImageFile::Format::png;
    }
  }

 private:
  [[noreturn]] static void on_error(png_structp png, png_const_charp message) {
    static_cast<Decoding*>(png_get_error_ptr(png))->fail(message);
  }

  static void on_read(png_structp png, png_bytep to, std::size_t size) {
    PngReader& self = *static_cast<PngReader*>(png_get_io_ptr(png));
    self.image_.checkpoint();
    if (size > self.rest_.size()) {
      self.image_.fail("it is truncated");
    }
    std::memcpy(to, self.rest_.data(), size);
    self.rest_.remove_prefix(size);
  }

  /// Returns the part of the image that the rows fill.
  BitmapView allocate() {
    const std::uint64_t width = png_get_image_width(png_, info_);
    const std::uint64_t height = png_get_image_height(png_, info_);
    if (!frame_) {
      image_.allocate(width, height);
      return image_.pixels.view();
    }
    if (frame_->left + width > frame_->canvas_width ||
        frame_->top + height > frame_->canvas_height) {
      image_.fail("its first frame does not fit it");
    }
    image_.allocate(frame_->canvas_width, frame_->canvas_height);
    return image_.pixels.view().part(frame_->left, frame_->top, width, height);
  }

  /// Compressed text in particular could cost much and changes no pixel. libpng is not shown sRGB
  /// either, since it would then drop an ICC profile.
  void skip_needless_chunks() {
    constexpr int all_ancillary = -1;
    constexpr int needed_count = 4;
    png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, all_ancillary);
    png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_AS_DEFAULT,
                                reinterpret_cast<png_const_bytep>("iCCP\0gAMA\0cHRM\0eXIf"),
                                needed_count);
  }

  std::optional<std::string_view> chunk_before_pixels(std::string_view type) const {
    for (const PngChunk& chunk : chunks_) {
      if (chunk.type == type || chunk.type == "IDAT") {
        return chunk.type == type ? std::optional(chunk.data) : std::nullopt;
      }
    }
    return std::nullopt;
  }

  /// Like browsers, we take only RGB at its full range.
  std::optional<ColorProfile> read_code_points() const {
    const std::string_view codes = chunk_before_pixels("cICP").value_or("");
    if (codes.size() != 4 || codes[2] != 0 || codes[3] != 1) {
      return std::nullopt;
    }
    return profile_from_cicp(big_endian_at(codes, 0, 1), big_endian_at(codes, 1, 1));
  }

  /// In the order of PNG, third edition, section 4.3.
  ColorProfile read_color_space() const {
    if (std::optional<ColorProfile> coded = read_code_points()) {
      return std::move(*coded);
    }
    // libpng says so of the ICC profiles that it knows to be sRGB.
    if (png_get_valid(png_, info_, PNG_INFO_sRGB) != 0) {
      return Srgb{};
    }
    png_charp name = nullptr;
    int method = 0;
    png_bytep profile = nullptr;
    png_uint_32 size = 0;
    if (png_get_iCCP(png_, info_, &name, &method, &profile, &size) != 0) {
      return IccProfile{{reinterpret_cast<const char*>(profile), size}};
    }
    return chunk_before_pixels("sRGB") ? Srgb{} : read_calibration();
  }

  /// Many tools write sRGB as a gamma of 2.2 with its chromaticities or none, and mean no more.
  ColorProfile read_calibration() const {
    double inverse_gamma = 0;
    if (png_get_gAMA(png_, info_, &inverse_gamma) == 0 || inverse_gamma <= 0) {
      return Srgb{};
    }
    CalibratedRgb space{.gamma = 1 / inverse_gamma};
    png_get_cHRM(png_, info_, &space.white.x, &space.white.y, &space.red.x, &space.red.y,
                 &space.green.x, &space.green.y, &space.blue.x, &space.blue.y);
    constexpr CalibratedRgb srgb;
    const auto near = [](Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y) < 0.01; };
    if (std::abs(space.gamma / srgb.gamma - 1) < 0.05 && near(space.white, srgb.white) &&
        near(space.red, srgb.red) && near(space.green, srgb.green) && near(space.blue, srgb.blue)) {
      return Srgb{};
    }
    return space;
  }

  void read_exif() {
    png_bytep exif = nullptr;
    png_uint_32 size = 0;
    if (png_get_eXIf_1(png_, info_, &size, &exif) != 0) {
      image_.orientation = read_orientation({reinterpret_cast<const char*>(exif), size});
    }
  }

  std::vector<PngChunk> chunks_;
  std::optional<PngFrame> frame_;
  std::string_view rest_;
  Decoding& image_;
  png_structp png_;
  png_infop info_;
};

}  // namespace

void read_png(std::string_view bytes, Decoding& image) {
  PngReader(bytes, image).read();
}

}  // namespace panto::codec
