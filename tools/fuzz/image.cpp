// Decoding in every format, writing the result as PNG, and passing the file on to a page.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

#include <zlib.h>

#include "base/byte_order.hpp"
#include "codec/decode.hpp"
#include "codec/png_writer.hpp"
#include "fuzz.hpp"

namespace panto::fuzz {
namespace {

/// libpng would refuse nearly every changed PNG for its checksums alone.
std::string with_right_checksums(std::string file) {
  if (!file.starts_with("\x89PNG")) {
    return file;
  }
  for (std::size_t start = 8; start + 12 <= file.size();) {
    const std::size_t end = start + 8 + big_endian_at(file, start, 4);
    if (end + 4 > file.size()) {
      break;
    }
    std::string checksum;
    append_big_endian(
        checksum, crc32_z(0, reinterpret_cast<const Bytef*>(&file[start + 4]), end - start - 4));
    file.replace(end, 4, checksum);
    start = end + 4;
  }
  return file;
}

void check_png_round_trip(const Bitmap& image, Compression compression) {
  Task task({});
  const Bitmap again = codec::decode_image(codec::encode_png(image.view(), compression), task);
  for (int y = 0; y < image.height(); ++y) {
    require(std::ranges::equal(image.row(y), again.row(y)), "a PNG gives its pixels back");
  }
}

void embed(const std::string& file, PageFormat format) {
  const std::optional<Document> document = load(
      "<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'>"
      "<image href='file' width='8' height='8'/></svg>",
      [&file](std::string_view /*url*/) { return file; });
  if (document) {
    page_file(*document, {.format = format}, {.control = brief_control()});
  }
}

}  // namespace

void fuzz_one(std::string_view input) {
  const std::string file = with_right_checksums(std::string(input));
  Limits limits;
  limits.set(Limit::image_pixels, 1 << 14);
  Task task({.limits = limits});
  codec::DecodedImage image;
  try {
    image = codec::decode_keeping_file(file, task);
  } catch (const Failure&) {
    return;
  }
  check_png_round_trip(image.pixels, static_cast<Compression>(file.size() % 3));
  if (image.file) {
    embed(file, file.size() % 2 == 0 ? PageFormat::pdf : PageFormat::svg);
  }
}

}  // namespace panto::fuzz
