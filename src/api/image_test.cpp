#include <cstdlib>
#include <string>

#include "api/pixels.hpp"
#include "api/testing.hpp"
#include "codec/decode.hpp"

namespace panto::testing {
namespace {

constexpr std::string_view two_squares = R"(<rect width="8" height="8" fill="red"/>
  <rect x="8" width="8" height="8" fill="blue" opacity="0.6"/>)";

constexpr std::string_view many_colors = R"svg(
  <linearGradient id="a"><stop stop-color="red"/><stop offset="1" stop-color="lime"/></linearGradient>
  <linearGradient id="b" x2="0" y2="1"><stop stop-color="blue" stop-opacity="0"/>
    <stop offset="1" stop-color="blue"/></linearGradient>
  <rect width="20" height="10" fill="#123457"/>
  <rect width="10" height="10" fill="url(#a)"/><rect width="10" height="10" fill="url(#b)"/>)svg";

std::string still_of(const Document& document, const Encoding& encoding,
                     const RenderOptions& options = {}) {
  std::string file;
  expect_success(document.write_image(append_to(file), encoding, options));
  return file;
}

Image decoded(const std::string& file) {
  Task task;
  const Bitmap bitmap = codec::decode_image(file, task);
  CHECK(task.report().warnings().empty());
  Image image = api::blank_image(bitmap.width(), bitmap.height());
  api::export_rows(bitmap.view(), api::buffer_of(image), 0);
  return image;
}

double mean_difference(const Image& one, const Image& other) {
  REQUIRE(one.rgba.size() == other.rgba.size());
  double sum = 0;
  for (std::size_t at = 0; at < one.rgba.size(); ++at) {
    sum += std::abs(one.rgba[at] - other.rgba[at]);
  }
  return sum / static_cast<double>(one.rgba.size());
}

}  // namespace

TEST_CASE("A WebP is lossless unless it is given a quality") {
  const Document document = small_document(GENERATE(two_squares, many_colors));
  const Image image = value_of(document.render({.width = 210}));
  const Compression compression =
      GENERATE(Compression::fast, Compression::standard, Compression::best);
  const RenderOptions options{.width = 210, .compression = compression};
  CHECK(decoded(still_of(document, {ImageFormat::webp}, options)) == image);
  const std::string lossy = still_of(document, {ImageFormat::webp, 80}, options);
  CHECK(lossy.find("VP8 ") != std::string::npos);
  CHECK(mean_difference(decoded(lossy), image) < 2);
}

TEST_CASE("A JPEG lies over the background, and that over white") {
  const Document document = small_document(two_squares);
  const Image plain = decoded(still_of(document, {ImageFormat::jpeg, 100}));
  CHECK(mean_difference(plain, value_of(document.render({.background = {1, 1, 1, 1}}))) < 1);
  const Image shaded =
      decoded(still_of(document, {ImageFormat::jpeg, 100}, {.background = {0, 0, 0, 0.4F}}));
  CHECK(pixel_at(shaded, 19, 9) == Rgba{153, 153, 153, 255});
}

TEST_CASE("A JPEG of high quality keeps the colour of thin lines") {
  const Document document =
      small_document(R"(<path d="M0 0H20V10H0" fill="blue"/><path d="M4 0h1v10h-1" fill="red"/>)");
  CHECK(pixel_at(decoded(still_of(document, {ImageFormat::jpeg})), 4, 4)[0] > 240);
  CHECK(pixel_at(decoded(still_of(document, {ImageFormat::jpeg, 60})), 4, 4)[0] < 200);
}

TEST_CASE("A GIF keeps few colours exactly, and a pixel from half its opacity") {
  const Image image = decoded(
      still_of(small_document(std::string(two_squares) + R"(<path d="M0 9h9v1H0" opacity="0.4"/>)"),
               {ImageFormat::gif}));
  CHECK(pixel_at(image, 0, 0) == red_pixel);
  CHECK(pixel_at(image, 9, 0) == blue_pixel);
  CHECK(pixel_at(image, 0, 9) == clear_pixel);
}

TEST_CASE("A GIF of many colours is near them, and exact in its flat areas") {
  const Document document = small_document(many_colors);
  const Image image = decoded(still_of(document, {ImageFormat::gif}, {.width = 800}));
  CHECK(mean_difference(image, value_of(document.render({.width = 800}))) < 2);
  CHECK(pixel_at(image, 700, 200) == Rgba{0x12, 0x34, 0x57, 255});
}

TEST_CASE("A still does not depend on the threads", "[threads]") {
  const Document document = small_document(many_colors);
  const Encoding encoding{GENERATE(ImageFormat::jpeg, ImageFormat::webp, ImageFormat::gif)};
  RenderOptions options{.width = 900, .compression = Compression::fast, .control = {.threads = 1}};
  const std::string alone = still_of(document, encoding, options);
  options.control.threads = 3;
  CHECK((still_of(document, encoding, options) == alone));
}

TEST_CASE("A resolution is recorded only when it is given") {
  using namespace std::string_view_literals;
  const Document document = small_document(two_squares);
  const Size dpi{300, 150};
  // 11811 and 5906 pixels to the metre.
  CHECK(still_of(document, {.dpi = dpi}).substr(37, 13) == "pHYs\0\0\x2e\x23\0\0\x17\x12\1"sv);
  CHECK(still_of(document, {}).find("pHYs") == std::string::npos);
  CHECK(still_of(document, {.format = ImageFormat::jpeg, .dpi = dpi}).substr(13, 5) ==
        "\1\1\x2c\0\x96"sv);
  CHECK(still_of(document, {ImageFormat::jpeg}).substr(13, 5) == "\0\0\1\0\1"sv);
}

TEST_CASE("A picture that is too large for its format is refused with nothing written") {
  const auto [format, longest] = GENERATE(table<ImageFormat, double>(
      {{ImageFormat::jpeg, 65'500}, {ImageFormat::webp, 16'383}, {ImageFormat::gif, 65'535}}));
  const Document document = small_document("");
  std::string file;
  CHECK(error_code(document.write_image(append_to(file), {format},
                                        {.canvas = Size{1, longest + 1}})) == Code::invalid_size);
  CHECK(file.empty());
  CHECK(document.write_image(append_to(file), {format}, {.canvas = Size{longest, 1}}));
}

TEST_CASE("An encoding that makes no sense is refused") {
  const Encoding encoding =
      GENERATE(Encoding{ImageFormat::png, 90}, Encoding{ImageFormat::gif, 90},
               Encoding{ImageFormat::jpeg, 0}, Encoding{ImageFormat::webp, 101},
               Encoding{.dpi = Size{96, 0}}, Encoding{static_cast<ImageFormat>(9)});
  std::string file;
  CHECK(error_code(small_document("").write_image(append_to(file), encoding)) ==
        Code::invalid_argument);
}

TEST_CASE("A sink that refuses ends a still of any format") {
  const Encoding encoding{GENERATE(ImageFormat::jpeg, ImageFormat::webp, ImageFormat::gif)};
  CHECK(error_code(small_document(many_colors)
                       .write_image([](std::string_view) { return false; }, encoding,
                                    {.width = 2000, .compression = Compression::fast})) ==
        Code::cannot_write);
}

}  // namespace panto::testing
