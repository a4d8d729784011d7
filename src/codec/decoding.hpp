// What the readers of the single formats share.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/bitmap.hpp"
#include "base/image_file.hpp"
#include "base/task.hpp"
#include "codec/color_space.hpp"
#include "codec/orientation.hpp"

namespace panto::codec {

/// One image on its way in. A reader fills in the public members as it goes, so that what it has
/// got survives a failure.
class Decoding {
 public:
  Decoding(std::string_view format, Task& task, Position where)
      : format_(format), task_(task), where_(where) {}

  /// Makes `pixels`, transparent, if the limit allows.
  void allocate(std::uint32_t width, std::uint32_t height);
  /// Fails if a reader's own memory, counted in pixels, would pass the limit.
  void require_room(std::uint64_t pixel_count) const;
  std::uint64_t most_pixels() const { return task_.limits().get(Limit::image_pixels); }
  void checkpoint() const { task_.checkpoint(); }
  [[noreturn]] void fail(std::string_view cause) const;

  /// With straight alpha, as the file has them.
  Bitmap pixels;
  bool has_rows = false;
  ColorProfile color_space;
  ExifOrientation orientation = ExifOrientation::upright;
  /// Set once it has been read to its end, if it is what an ImageFile may hold.
  std::optional<ImageFile::Format> plain_format;
  bool is_gray = false;

 private:
  std::string_view format_;
  Task& task_;
  Position where_;
};

inline constexpr std::string_view png_signature = "\x89PNG\r\n\x1a\n";

bool is_avif(std::string_view bytes);

void read_png(std::string_view bytes, Decoding& image);
void read_jpeg(std::string_view bytes, Decoding& image);
void read_gif(std::string_view bytes, Decoding& image);
void read_webp(std::string_view bytes, Decoding& image);
void read_avif(std::string_view bytes, Decoding& image);
void read_bmp(std::string_view bytes, Decoding& image);
void read_ico(std::string_view bytes, Decoding& image);
/// An icon's bitmap has no file header, and is followed by a mask.
void read_icon_bitmap(std::string_view bytes, Decoding& image);

}  // namespace panto::codec
