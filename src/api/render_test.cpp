#include <cmath>
#include <thread>
#include <vector>

#include "api/testing.hpp"

namespace panto::testing {
namespace {

constexpr std::string_view left_half_red = R"(<rect id="r" width="10" height="10" fill="red"/>)";

std::pair<int, int> rendered_size(const Document& document, const RenderOptions& options) {
  const Image image = value_of(document.render(options));
  return {image.width, image.height};
}

}  // namespace

TEST_CASE("The canvas follows the options, and is rounded up") {
  const Document document = small_document(left_half_red);
  CHECK(rendered_size(document, {}) == std::pair(20, 10));
  CHECK(rendered_size(document, {.width = 33}) == std::pair(33, 17));
  CHECK(rendered_size(document, {.height = 30}) == std::pair(60, 30));
  CHECK(rendered_size(document, {.width = 4.5, .height = 40}) == std::pair(5, 40));
  CHECK(rendered_size(document, {.width = 40, .canvas = Size{7, 8}}) == std::pair(7, 8));
  CHECK(rendered_size(document, {.viewport = Size{80, 60}}) == std::pair(80, 60));
  CHECK(rendered_size(document, {.element = document.find("r")}) == std::pair(10, 10));
}

TEST_CASE("Physical units go by each axis's resolution") {
  const std::string svg =
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="25.4mm" height="2in"/>)";
  const Document document = value_of(Document::parse(svg, {.dpi_x = 300, .dpi_y = 10}));
  CHECK(value_of(document.natural_size()) == Size{300, 20});
  CHECK(rendered_size(document, {}) == std::pair(300, 20));
}

TEST_CASE("Impossible sizes and times are refused") {
  const Document document = small_document("<g id='empty'/>");
  const double width = GENERATE(0.0, -1.0, std::nan(""), HUGE_VAL, 1e38, 1'000'001.0);
  CHECK(error_code(document.render({.width = width, .height = 1})) == Code::invalid_size);
  CHECK(error_code(document.render({.element = document.find("empty")})) == Code::invalid_size);
  CHECK(error_code(document.render({.time = Time::at(std::nan(""))})) == Code::invalid_argument);
}

TEST_CASE("The matrix places the scaled picture on the background") {
  const Image image = value_of(
      small_document(left_half_red)
          .render({.width = 40, .matrix = {.e = 5}, .background = value_of(parse_color("blue"))}));
  CHECK(pixel_at(image, 4, 19) == blue_pixel);
  CHECK(pixel_at(image, 5, 19) == red_pixel);
  CHECK(pixel_at(image, 24, 19) == red_pixel);
  CHECK(pixel_at(image, 25, 19) == blue_pixel);
}

TEST_CASE("The default time shows what has faded in") {
  const Document document = small_document(R"(<rect width="5" height="5" fill="red" opacity="0">
    <animate attributeName="opacity" to="1" dur="5s" fill="freeze"/></rect>)");
  CHECK(pixel_at(value_of(document.render()), 0, 0) == red_pixel);
  CHECK(pixel_at(value_of(document.render({.time = Time::none()})), 0, 0) == clear_pixel);
  CHECK(pixel_at(value_of(document.render({.time = Time::at(1)})), 0, 0)[3] == 51);
}

TEST_CASE("A caller's buffer gets its own format, and keeps its padding") {
  const auto [format, expected] = GENERATE(table<PixelFormat, Rgba>({
      {PixelFormat::rgba, {255, 0, 0, 51}},
      {PixelFormat::bgra, {0, 0, 255, 51}},
      {PixelFormat::rgba_premultiplied, {51, 0, 0, 51}},
      {PixelFormat::bgra_premultiplied, {0, 0, 51, 51}},
  }));
  const Document document =
      small_document(R"(<rect y="1" width="9" height="9" fill="red" fill-opacity="0.2"/>)");
  std::vector<std::uint8_t> bytes(9, 7);
  expect_success(document.render_into({bytes, 1, 2, 5, format}));
  CHECK(Rgba{bytes[0], bytes[1], bytes[2], bytes[3]} == clear_pixel);
  CHECK(bytes[4] == 7);
  CHECK(Rgba{bytes[5], bytes[6], bytes[7], bytes[8]} == expected);
}

TEST_CASE("A buffer that cannot hold its rows is refused") {
  const Document document = small_document("");
  std::vector<std::uint8_t> bytes(16);
  CHECK(document.render_into({bytes, 2, 2}));
  CHECK(error_code(document.render_into({bytes, 2, 2, 9})) == Code::invalid_argument);
  CHECK(error_code(document.render_into({bytes, 2, 2, 7})) == Code::invalid_argument);
  CHECK(error_code(document.render_into({bytes, 5, 1})) == Code::invalid_argument);
  CHECK(error_code(document.render_into({bytes, 2, -1})) == Code::invalid_argument);
  CHECK(error_code(document.render_into({bytes, 1, 2, SIZE_MAX})) == Code::invalid_argument);
}

TEST_CASE("Threads render one edited document at once", "[threads]") {
  Document document = small_document(left_half_red);
  expect_success(document.set_attribute(element_with_id(document, "r"), "fill", "blue"));
  std::vector<Image> images(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(images.size());
    for (Image& image : images) {
      threads.emplace_back([&document, &image] {
        if (Result<Image> rendered = document.render({.width = 200})) {
          image = std::move(*rendered);
        }
      });
    }
  }
  for (const Image& image : images) {
    CHECK(pixel_at(image, 99, 99) == blue_pixel);
    CHECK(image == images.front());
  }
}

}  // namespace panto::testing
