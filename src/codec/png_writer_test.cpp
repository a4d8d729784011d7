#include "codec/png_writer.hpp"

#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <vector>

#include "base/simd.hpp"
#include "codec/decode.hpp"
#include "codec/scanlines.hpp"
#include "codec/testing.hpp"

namespace panto::codec {
namespace {

enum class Content { flat, across, down, noise };

Bitmap make_picture(int width, int height, Content content, AlphaHint alpha, unsigned seed = 1) {
  std::mt19937 random(seed);
  Bitmap picture(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const std::array<std::size_t, 4> levels{(x / 9 + y / 7) % 2 * 200U, x + seed,
                                              x / 4 + 3 * y + seed, random()};
      const unsigned level = levels.at(static_cast<std::size_t>(content)) % 256;
      const unsigned opacity = alpha == AlphaHint::opaque ? 255 : level;
      picture.row(y)[x] = pack_pixel(level, level / 2, level / 3, opacity);
    }
  }
  return picture;
}

bool decodes_to(const std::string& png, const Bitmap& expected) {
  Task task;
  return same_pixels(decode_image(png, task).view(), expected.view()) &&
         task.report().warnings().empty();
}

/// Adds the bands in an order that `seed` shuffles.
std::string write_in_bands(const ImageOptions& options, const Bitmap& picture, int band_height,
                           unsigned seed, int threads = 1) {
  std::vector<int> tops;
  for (int top = 0; top < options.height; top += band_height) {
    tops.push_back(top);
  }
  std::ranges::shuffle(tops, std::mt19937(seed));
  std::string file;
  Task task({.threads = threads});
  const auto writer = make_image_writer(
      options, [&file](std::string_view bytes) { file += bytes; }, task);
  task.for_each(tops.size(), [&](std::size_t index) {
    const int height = std::min(band_height, options.height - tops[index]);
    writer->add_band(tops[index], picture.view().part(0, tops[index], options.width, height));
  });
  writer->finish();
  return file;
}

}  // namespace

TEST_CASE("a PNG written in bands decodes to the same pixels") {
  const Compression compression =
      GENERATE(Compression::fast, Compression::standard, Compression::best);
  const Content content = GENERATE(Content::flat, Content::across, Content::down, Content::noise);
  const AlphaHint alpha = GENERATE(AlphaHint::unknown, AlphaHint::opaque);
  for (const auto& [width, height, band] : {std::array{1, 1, 1}, {7, 5, 1}, {301, 150, 64}}) {
    CAPTURE(compression, content, alpha, width);
    const Bitmap picture = make_picture(width, height, content, alpha);
    CHECK(
        decodes_to(write_in_bands({width, height, alpha, compression}, picture, band, 1), picture));
  }
}

TEST_CASE("a band larger than the working memory is cut again") {
  const Bitmap picture = make_picture(1100, 1000, Content::down, AlphaHint::unknown);
  const std::string png = encode_png(picture.view());
  CHECK(std::ranges::count(chunks_of(png), "IDAT", &Chunk::type) == 2);
  CHECK(decodes_to(png, picture));
}

TEST_CASE("the bytes depend on neither order, threads nor vector instructions", "[threads]") {
  const Compression compression =
      GENERATE(Compression::fast, Compression::standard, Compression::best);
  const AlphaHint alpha = GENERATE(AlphaHint::unknown, AlphaHint::opaque);
  CAPTURE(compression, alpha);
  const ImageOptions options{203, 200, alpha, compression};
  const Bitmap picture = make_picture(203, 200, Content::down, alpha);
  const std::string first = write_in_bands(options, picture, 16, 1);
  CHECK((write_in_bands(options, picture, 16, 2, 4) == first));
  const simd::PortableOnly portable;
  CHECK((write_in_bands(options, picture, 16, 3) == first));
}

TEST_CASE("a picture in one band is written as RGB only if it is opaque") {
  constexpr std::size_t color_type = 25;
  Bitmap picture = make_picture(9, 9, Content::noise, AlphaHint::opaque);
  CHECK(encode_png(picture.view())[color_type] == 2);
  picture.row(8)[8] = pack_pixel(0, 0, 0, 254);
  CHECK(encode_png(picture.view())[color_type] == 6);
}

TEST_CASE("the filter follows the picture") {
  const auto filter_for = [](Content content) {
    return choose_filter(make_picture(200, 40, content, AlphaHint::opaque).view());
  };
  CHECK(filter_for(Content::flat) == RowFilter::none);
  CHECK(filter_for(Content::across) == RowFilter::up);
  CHECK(filter_for(Content::down) == RowFilter::sub);
}

TEST_CASE("the other formats take bands in any order too") {
  const Bitmap picture = make_picture(50, 70, Content::down, AlphaHint::unknown);
  const ImageFormat format = GENERATE(ImageFormat::jpeg, ImageFormat::webp, ImageFormat::gif);
  const ImageOptions options{.width = 50, .height = 70, .encoding = {format}};
  CHECK((write_in_bands(options, picture, 9, 1) == write_in_bands(options, picture, 70, 1)));
}

TEST_CASE("a writer refuses impossible sizes, stray bands and an early end") {
  const ByteSink ignore = [](std::string_view) {};
  CHECK_THROWS_AS(PngWriter({0, 1}, ignore), Failure);
  PngWriter writer({2, 2}, ignore);
  const Bitmap row(2, 1);
  CHECK_THROWS_AS(writer.add_band(2, row.view()), Failure);
  writer.add_band(1, row.view());
  CHECK_THROWS_AS(writer.finish(), Failure);
}

}  // namespace panto::codec
