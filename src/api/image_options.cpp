#include "api/image_options.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "api/call.hpp"
#include "base/strings.hpp"

namespace panto::api {
namespace {

struct FormatTraits {
  std::string_view name;
  int most_pixels_a_side;
  bool has_quality;
};

FormatTraits traits_of(ImageFormat format) {
  switch (format) {
    case ImageFormat::png:
      return {"PNG", 0x7fff'ffff, false};
    case ImageFormat::jpeg:
      return {"JPEG", 65'500, true};
    case ImageFormat::webp:
      return {"WebP", 16'383, true};
    case ImageFormat::gif:
      return {"GIF", 65'535, false};
  }
  reject_argument("the image format is unknown");
}

}  // namespace

void check_encoding(const Encoding& encoding) {
  const FormatTraits format = traits_of(encoding.format);
  if (encoding.quality && !format.has_quality) {
    reject_argument(concat("a ", format.name, " has no quality to set; JPEG and WebP have"));
  }
  if (encoding.quality && (*encoding.quality < 1 || *encoding.quality > 100)) {
    reject_argument("the quality must be from 1 to 100");
  }
  if (encoding.dpi && !is_recordable_dpi(*encoding.dpi)) {
    reject_argument("the resolution to record must be from 1 to 65535 pixels to the inch");
  }
}

void require_fit(PixelSize size, ImageFormat format) {
  const FormatTraits traits = traits_of(format);
  if (std::max(size.width, size.height) > traits.most_pixels_a_side) {
    throw Failure(Code::invalid_size, {},
                  concat("the picture would be ", std::to_string(size.width), " by ",
                         std::to_string(size.height), " pixels, but a ", traits.name,
                         " has at most ", std::to_string(traits.most_pixels_a_side),
                         " on a side; make it smaller, or write a PNG"));
  }
}

}  // namespace panto::api
