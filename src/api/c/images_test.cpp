#include <array>
#include <string>

#include "api/c/testing.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::testing {
namespace {

constexpr std::string_view blinking_square = R"(<rect x="4" y="2" height="6" fill="red">
  <animate attributeName="width" values="0;6;0;0" calcMode="discrete" dur="4s"/></rect>)";

}  // namespace

TEST_CASE("C: stills and films are those that C++ writes") {
  const auto [format, encoding] = GENERATE(table<panto_image_format, Encoding>({
      {PANTO_PNG, {.dpi = Size{300, 150}}},
      {PANTO_JPEG, {.format = ImageFormat::jpeg, .quality = 40, .dpi = Size{300, 150}}},
      {PANTO_WEBP, {.format = ImageFormat::webp, .quality = 40}},
      {PANTO_GIF, {.format = ImageFormat::gif}},
  }));
  const Handles c;
  const Owned<panto_document> document = c.load(blinking_square);
  panto_options* options = c.options.get();
  panto_options_set_quality(options, 40);
  panto_options_set_dpi(options, 300, 150);
  panto_options_set_time(options, 1);
  panto_options_set_frames(options, 0, 3, 1, 0);
  const Document same = small_document(blinking_square);

  std::string still;
  std::string expected;
  CHECK(panto_write_image(document.get(), append_to_string, &still, format, options, nullptr) ==
        PANTO_OK);
  expect_success(same.write_image(append_to(expected), encoding, {.time = Time::at(1)}));
  CHECK(still == expected);

  std::string film;
  const panto_code code =
      panto_write_film(document.get(), append_to_string, &film, format, options, nullptr);
  if (format == PANTO_JPEG) {
    CHECK(code == PANTO_INVALID_ARGUMENT);
    return;
  }
  expected.clear();
  expect_success(same.write_film(append_to(expected), {.count = 3, .per_second = 1}, encoding));
  CHECK(film == expected);
}

TEST_CASE("C: stills and films are saved, with the default options too") {
  const Handles c;
  const ScratchFolder folder;
  const Owned<panto_document> document = c.load(blinking_square);
  const std::string path = folder.path() / "out";
  REQUIRE(panto_save_image(document.get(), path.c_str(), PANTO_GIF, nullptr, nullptr) == PANTO_OK);
  CHECK(contents_of(path).starts_with("GIF8"));
  REQUIRE(panto_save_film(document.get(), path.c_str(), PANTO_WEBP, nullptr, nullptr) == PANTO_OK);
  CHECK(contents_of(path).starts_with("RIFF"));
  CHECK(panto_options_set_quality(c.options.get(), 101) == PANTO_INVALID_ARGUMENT);

  panto_options_set_dpi(c.options.get(), 0.5, 96);
  REQUIRE(panto_save_png(document.get(), path.c_str(), c.options.get(), nullptr) == PANTO_OK);
  CHECK(contents_of(path).find("pHYs") == std::string::npos);
}

TEST_CASE("C: the poster is cropped and padded") {
  const Handles c;
  const Owned<panto_document> document = c.load(blinking_square);
  panto_options* options = c.options.get();
  double seconds = 0;
  REQUIRE(panto_poster_time(document.get(), &seconds, options, nullptr) == PANTO_OK);
  CHECK(seconds == 1);

  std::array<double, 4> area{};
  CHECK(panto_painted_area(document.get(), area.data(), options, nullptr) == PANTO_INVALID_SIZE);
  panto_options_set_time(options, PANTO_TIME_POSTER);
  REQUIRE(panto_painted_area(document.get(), area.data(), options, nullptr) == PANTO_OK);
  CHECK(area == std::array<double, 4>{4, 2, 6, 6});

  panto_options_set_crop(options, true);
  CHECK(c.corner(document.get()) == red_pixel);
  panto_options_set_padding(options, 1);
  CHECK(c.corner(document.get()) == clear_pixel);

  area = {6, 4, 2, 3};
  panto_options_set_crop_area(options, area.data());
  Size size;
  panto_natural_size(document.get(), &size.width, &size.height, options, nullptr);
  CHECK(size == Size{4, 5});
  CHECK(panto_options_set_crop_area(options, nullptr) == PANTO_INVALID_ARGUMENT);
}

}  // namespace panto::testing
