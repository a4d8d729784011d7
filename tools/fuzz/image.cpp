// Decoding in every format, and writing the result as PNG.
#include <algorithm>

#include "codec/decode.hpp"
#include "codec/png_writer.hpp"
#include "fuzz.hpp"

namespace panto::fuzz {

void fuzz_one(std::string_view input) {
  Limits limits;
  limits.set(Limit::image_pixels, 1 << 16);
  Task task({.limits = limits});
  Bitmap image;
  try {
    image = codec::decode_image(input, task);
  } catch (const Failure&) {
    return;
  }
  const auto compression = static_cast<Compression>(input.size() % 3);
  Task second({.limits = limits});
  const Bitmap again = codec::decode_image(codec::encode_png(image.view(), compression), second);
  for (int y = 0; y < image.height(); ++y) {
    require(std::ranges::equal(image.row(y), again.row(y)), "a PNG gives its pixels back");
  }
}

}  // namespace panto::fuzz
