#include <limits>

#include "api/testing.hpp"

namespace panto::testing {
namespace {

constexpr std::string_view red_square = R"(<rect x="4" y="2" width="6" height="6" fill="red"/>)";

Size size_of(const Image& image) {
  return {static_cast<double>(image.width), static_cast<double>(image.height)};
}

}  // namespace

TEST_CASE("The painted area holds what shows, and nothing else") {
  const auto [content, area] = GENERATE(table<std::string_view, Rect>({
      {red_square, {4, 2, 6, 6}},
      {R"(<rect x="4.25" y="2.5" width="6" height="3"/>)", {4.25, 2.5, 6, 3}},
      {R"(<rect x="4" y="2" width="6" height="6" stroke="red" stroke-width="2"/>)", {3, 1, 8, 8}},
      {R"svg(<marker id="m" overflow="visible"><rect width="3" height="3"/></marker>
             <path d="M2 2h8" marker-end="url(#m)"/>)svg",
       {10, 2, 3, 3}},
      {R"svg(<filter id="f" width="9"><feOffset dx="8"/></filter>
             <rect x="4" y="2" width="2" height="2" filter="url(#f)"/>)svg",
       {12, 2, 2, 2}},
      {R"svg(<clipPath id="c"><rect x="5" y="1" width="2" height="3"/></clipPath>
             <rect width="20" height="10" clip-path="url(#c)"/>)svg",
       {5, 1, 2, 3}},
      {R"(<rect width="20" height="10" fill="transparent"/><rect width="20" height="9" opacity="0"/>
          <rect x="7" y="7" width="1" height="1"/>)",
       {7, 7, 1, 1}},
      {R"(<rect x="15" y="-9" width="50" height="12"/>)", {15, 0, 5, 3}},
      {R"(<style>svg { background-color: tan }</style><rect width="2" height="2"/>)", {0, 0, 2, 2}},
  }));
  CAPTURE(content);
  CHECK(value_of(small_document(content).painted_area({.background = {1, 1, 1, 1}})) == area);
}

TEST_CASE("An unscaled crop is cut from the whole picture") {
  const Document document = small_document(R"(<circle cx="9.3" cy="5.2" r="3.5" fill="teal"/>)");
  const Image cropped = value_of(document.render({.crop = Crop::painted()}));
  CHECK(cropped == value_of(document.render({.matrix = {.e = -5, .f = -1}, .canvas = Size{8, 8}})));
  CHECK(value_of(document.natural_size({.crop = Crop::painted()})) == Size{8, 8});
}

TEST_CASE("A width is that of the crop with its padding") {
  const Document document = small_document(R"(<rect x="4.5" width="3" height="8" fill="red"/>)");
  const RenderOptions options{.width = 50, .crop = Crop::painted(), .padding = 1};
  CHECK(value_of(document.natural_size(options)) == Size{5, 10});
  const Image image = value_of(document.render(options));
  CHECK(size_of(image) == Size{50, 100});
  CHECK(pixel_at(image, 9, 10) == clear_pixel);
  CHECK(pixel_at(image, 10, 10) == red_pixel);
  CHECK(pixel_at(image, 39, 89) == red_pixel);
  CHECK(pixel_at(image, 39, 90) == clear_pixel);
}

TEST_CASE("Padding shows the background, and not what lies outside the viewport") {
  const Document document = small_document(R"(<rect x="-9" width="99" height="10" fill="red"/>)");
  const Image image = value_of(document.render({.background = {0, 0, 1, 1}, .padding = 3}));
  CHECK(size_of(image) == Size{26, 16});
  CHECK(pixel_at(image, 2, 5) == blue_pixel);
  CHECK(pixel_at(image, 3, 5) == red_pixel);
  CHECK(pixel_at(image, 23, 5) == blue_pixel);
}

TEST_CASE("Scaled padding begins where a fractional viewport ends") {
  const Document document = value_of(Document::parse(R"(<svg xmlns="http://www.w3.org/2000/svg"
    width="10.5" height="10.5"><rect width="99" height="99" fill="red"/></svg>)"));
  const Image image = value_of(document.render({.width = 145, .padding = 2}));
  CHECK(pixel_at(image, 124, 70) == red_pixel);
  CHECK(pixel_at(image, 125, 70) == clear_pixel);
}

TEST_CASE("A speck that shows only when enlarged counts as painted") {
  const Document document = small_document(R"(<rect width="2" height="2"/>
    <rect x="15.5" y="7.5" width=".03125" height=".03125"/>)");
  CHECK(value_of(document.painted_area()) == Rect{0, 0, 15.53125, 7.53125});
}

TEST_CASE("Elements are measured on the cropped canvas") {
  const Document document = small_document(red_square);
  const Element square = value_of(document.select("rect")).at(0);
  const Geometry geometry =
      value_of(document.measure(square, {.crop = Crop::to({3, 0, 9, 9}), .padding = 2}));
  CHECK(geometry.bounds == Rect{3, 4, 6, 6});
}

TEST_CASE("A film is cropped around all of its frames", "[threads]") {
  const Document document = small_document(R"(<rect y="3" width="2" height="2">
    <animate attributeName="x" from="1" to="11" dur="1s"/></rect>)");
  const Frames frames{.count = 5, .per_second = 5};
  CHECK(value_of(document.painted_area(frames, {.control = {.threads = 3}})) == Rect{1, 3, 10, 2});
  std::string file;
  expect_success(document.write_animated_png(append_to(file), frames, {.crop = Crop::painted()}));
  CHECK(size_of(value_of(decode_png(file))) == Size{10, 2});
}

TEST_CASE("A vast document is cropped at a size that can be painted") {
  LoadOptions options;
  options.limits.set(Limit::output_pixels, 10'000);
  const Document document = value_of(Document::parse(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="4194304" height="4194304">
           <rect width="2097152" height="1048576"/></svg>)",
      options));
  CHECK(size_of(value_of(document.render({.width = 20, .crop = Crop::painted()}))) == Size{20, 10});
}

TEST_CASE("A crop or a padding that makes no sense is refused") {
  CHECK(error_code(small_document("").render({.crop = Crop::painted()})) == Code::invalid_size);
  const Document document = small_document(red_square);
  CHECK(error_code(document.render({.crop = Crop::to({1, 1, 0, 5})})) == Code::invalid_argument);
  for (const double padding : {-1.0, std::numeric_limits<double>::quiet_NaN()}) {
    CHECK(error_code(document.render({.padding = padding})) == Code::invalid_argument);
  }
}

}  // namespace panto::testing
