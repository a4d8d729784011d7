// Windows icons and cursors: a directory of pictures, each a PNG or a bitmap.
#include <tuple>

#include "base/byte_order.hpp"
#include "codec/decoding.hpp"

namespace panto::codec {
namespace {

constexpr std::size_t icon_header_size = 6;
constexpr std::size_t icon_entry_size = 16;

/// Browsers show the largest picture, and of those the one with the most colours.
std::tuple<std::uint32_t, std::uint32_t> merit_of_icon(std::string_view entry, bool is_cursor) {
  const auto side = [entry](std::size_t at) {
    const std::uint32_t stored = little_endian_at(entry, at, 1);
    return stored == 0 ? 256 : stored;
  };
  // A cursor has its hot spot where an icon has its depth.
  return {side(0) * side(1), is_cursor ? 0 : little_endian_at(entry, 6, 2)};
}

}  // namespace

void read_ico(std::string_view bytes, Decoding& image) {
  const bool is_cursor = little_endian_at(bytes, 2, 2) == 2;
  const std::size_t count = little_endian_at(bytes, 4, 2);
  if (count == 0 || bytes.size() < icon_header_size + count * icon_entry_size) {
    image.fail("it has no directory");
  }
  std::string_view best = bytes.substr(icon_header_size, icon_entry_size);
  for (std::size_t index = 1; index < count; ++index) {
    const std::string_view entry =
        bytes.substr(icon_header_size + index * icon_entry_size, icon_entry_size);
    if (merit_of_icon(entry, is_cursor) > merit_of_icon(best, is_cursor)) {
      best = entry;
    }
  }
  const std::string_view picture = bytes_at(bytes, little_endian_at(best, 12));
  if (picture.starts_with(png_signature)) {
    read_png(picture, image);
    image.plain_format.reset();
  } else {
    read_icon_bitmap(picture, image);
  }
}

}  // namespace panto::codec
