#include "dom/other_formats.hpp"

#include <array>

namespace panto::dom {
namespace {

struct OtherFormat {
  std::string_view signature;
  std::string_view description;
  std::size_t offset = 0;
};

constexpr auto other_formats = std::to_array<OtherFormat>({
    {"\x89PNG", "a PNG image"},
    {"\xff\xd8\xff", "a JPEG image"},
    {"GIF8", "a GIF image"},
    {"WEBPVP8", "a WebP image", 8},
    {"ftypavif", "an AVIF image", 4},
    {"%PDF-", "a PDF document"},
    {"%!PS", "a PostScript document"},
    {"PK\x03\x04", "a zip archive"},
    {"\x1f\x8b", "gzip data inside gzip data"},
    {"BZh", "bzip2 data"},
    {"\xfd\x37zXZ", "xz data"},
    {"\x28\xb5\x2f\xfd", "Zstandard data"},
    {"{\\rtf", "an RTF document"},
    {"{", "JSON"},
    {"version https://git-lfs", "a Git LFS pointer"},
    {"data:", "a data: URL"},
    {"PHN2Zy", "base64 text"},
    {"PD94bW", "base64 text"},
    {"&lt;", "escaped markup"},
    {"```", "Markdown"},
    {"HTTP/", "an HTTP response with its headers"},
});

}  // namespace

std::optional<std::string_view> describe_other_format(std::string_view bytes) {
  if (bytes.starts_with('<')) {
    return std::nullopt;
  }
  for (const OtherFormat& format : other_formats) {
    if (bytes.size() > format.offset && bytes.substr(format.offset).starts_with(format.signature)) {
      return format.description;
    }
  }
  return std::nullopt;
}

}  // namespace panto::dom
