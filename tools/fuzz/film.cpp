// A document written as a still PNG, JPEG, WebP or GIF, or as an animated one. The input's length
// chooses the format, the size and the compression.
#include <algorithm>
#include <array>
#include <cstddef>
#include <string>

#include "codec/decode.hpp"
#include "fuzz.hpp"

namespace panto::fuzz {
namespace {

constexpr auto encodings = std::to_array<Encoding>({
    {.format = ImageFormat::png},
    {.format = ImageFormat::gif},
    {.format = ImageFormat::webp},
    {.format = ImageFormat::webp, .quality = 50},
    {.format = ImageFormat::jpeg},
});

Bitmap read_back(const std::string& file) {
  Task task({});
  try {
    Bitmap image = codec::decode_image(file, task);
    require(task.report().warnings().empty(), "a written image is whole");
    return image;
  } catch (const Failure&) {
    require(false, "a written image can be read");
    throw;
  }
}

bool have_same_pixels(const Bitmap& first, const Bitmap& second) {
  for (int y = 0; y < first.height(); ++y) {
    if (!std::ranges::equal(first.row(y), second.row(y))) {
      return false;
    }
  }
  return true;
}

}  // namespace

void fuzz_one(std::string_view input) {
  const std::optional<Document> document = load(input);
  const std::size_t choice = input.size();
  const Encoding& encoding = encodings[choice % encodings.size()];
  const RenderOptions options{.width = static_cast<double>(1 + choice % 37),
                              .height = static_cast<double>(1 + choice % 23),
                              .time = Time::at(0),
                              .compression = static_cast<Compression>(choice % 3),
                              .control = brief_control()};
  std::string still;
  if (!document || !succeeded(document->write_image(append_to(still), encoding, options))) {
    return;
  }
  const Bitmap image = read_back(still);
  const auto has_size = [&options](const Bitmap& read) {
    return read.width() == options.width && read.height() == options.height;
  };
  require(has_size(image), "an image has the size that was asked for");

  std::string film;
  const Frames frames{.count = 4, .per_second = 2};
  if (succeeded(document->write_film(append_to(film), frames, encoding, options))) {
    const Bitmap first_frame = read_back(film);
    require(has_size(first_frame), "a film has the size that was asked for");
    const bool is_lossless = encoding.format != ImageFormat::gif && !encoding.quality;
    require(!is_lossless || have_same_pixels(first_frame, image),
            "a lossless film starts with the still picture");
  }
}

}  // namespace panto::fuzz
