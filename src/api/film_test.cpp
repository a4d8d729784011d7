#include <cmath>
#include <stop_token>
#include <string>
#include <vector>

#include "api/pixels.hpp"
#include "api/testing.hpp"
#include "codec/testing.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::testing {
namespace {

/// It jumps by a whole pixel ten times a second.
constexpr std::string_view hopping_square = R"(<rect y="4" width="2" height="2" fill="blue">
  <animate attributeName="x" values="0;1;2;3;4;5;6;7;8;9" calcMode="discrete" begin="-0.001s"
           dur="1s" repeatCount="indefinite"/></rect>)";

constexpr std::string_view gliding_disc = R"svg(
  <linearGradient id="g"><stop stop-color="teal" stop-opacity="0.2"/>
    <stop offset="1" stop-color="tan"/></linearGradient>
  <circle cy="5" r="4" fill="url(#g)"><animate attributeName="cx" to="20" dur="1s"/></circle>)svg";

std::string film_of(const Document& document, const Frames& frames, const Encoding& encoding,
                    const RenderOptions& options = {}) {
  std::string file;
  expect_success(document.write_film(append_to(file), frames, encoding, options));
  return file;
}

void check_frames_equal_stills(const Document& document, const Frames& frames, ImageFormat format,
                               RenderOptions options) {
  const codec::PlayedFilm film = codec::play(film_of(document, frames, {format}, options));
  for (int index = 0; index < frames.count; ++index) {
    CAPTURE(format, index);
    options.time = Time::at(frames.start + index / frames.per_second);
    CHECK(codec::same_pixels(film.at((index + 0.5) / frames.per_second),
                             api::import_image(value_of(document.render(options))).view()));
  }
}

auto film_formats() {
  return Catch::Generators::values({ImageFormat::png, ImageFormat::webp, ImageFormat::gif});
}

}  // namespace

TEST_CASE("A film's frames equal the stills of their times", "[threads]") {
  const Color background = GENERATE(Color{}, Color{1, 1, 1, 1});
  RenderOptions options{.background = background, .control = {.threads = 3}};
  const Frames frames{.start = 0.25, .count = 60, .per_second = 40};
  for (const ImageFormat format : {ImageFormat::png, ImageFormat::webp, ImageFormat::gif}) {
    check_frames_equal_stills(small_document(hopping_square), frames, format, options);
  }
  options.width = 60;
  for (const ImageFormat format : {ImageFormat::png, ImageFormat::webp}) {
    check_frames_equal_stills(small_document(gliding_disc), frames, format, options);
  }
}

TEST_CASE("A film does not depend on the threads", "[threads]") {
  const Document document = small_document(GENERATE(hopping_square, gliding_disc));
  const Encoding encoding = GENERATE(Encoding{}, Encoding{ImageFormat::webp},
                                     Encoding{ImageFormat::webp, 70}, Encoding{ImageFormat::gif});
  const Frames frames{.count = 40};
  CHECK((film_of(document, frames, encoding, {.width = 60, .control = {.threads = 1}}) ==
         film_of(document, frames, encoding, {.width = 60, .control = {.threads = 5}})));
}

TEST_CASE("Equal frames are merged, and only the box that changed is stored") {
  const codec::PlayedFilm film =
      codec::play(film_of(small_document(hopping_square), {.count = 10, .per_second = 50},
                          {GENERATE(film_formats())}, {.background = {1, 1, 1, 1}}));
  REQUIRE(film.frames.size() == 2);
  CHECK(film.frames[0].seconds == 0.1);
  CHECK(film.frames[1].seconds == 0.1);
  CHECK(film.frames[1].box == PixelBox{0, 4, 3, 6});
}

TEST_CASE("Rounded delays do not drift, and none is so short that browsers would slow it") {
  const auto [format, shortest] =
      GENERATE(table<ImageFormat, double>({{ImageFormat::gif, 0.02}, {ImageFormat::webp, 0.011}}));
  const int rate = GENERATE(30, 60, 144);
  int done = 0;
  const Frames frames{
      .count = rate, .per_second = 1.0 * rate, .progress = [&done](int now) { done = now; }};
  const codec::PlayedFilm film =
      codec::play(film_of(small_document(gliding_disc), frames, {format}));
  CHECK(std::abs(film.seconds() - 1) < 1e-9);
  CHECK(done == rate);
  for (const codec::PlayedFrame& frame : film.frames) {
    CHECK(frame.seconds >= shortest);
  }
}

TEST_CASE("A frame that is too long for its format is repeated") {
  const codec::PlayedFilm film = codec::play(
      film_of(small_document(""), {.count = 200, .per_second = 0.002}, {GENERATE(film_formats())}));
  CHECK(std::abs(film.seconds() - 100'000) < 1e-6);
}

TEST_CASE("A film plays as often as it is told") {
  const int plays = GENERATE(0, 1, 2, 300);
  CHECK(codec::play(film_of(small_document(hopping_square), {.count = 9, .plays = plays},
                            {GENERATE(film_formats())}))
            .plays == plays);
}

TEST_CASE("An animated PNG records a resolution") {
  const Document document = small_document(hopping_square);
  CHECK(codec::chunks_of(film_of(document, {}, {.dpi = Size{254, 254}}))[1].type == "pHYs");
  CHECK(film_of(document, {}, {}).find("pHYs") == std::string::npos);
}

TEST_CASE("A film that cannot be had is refused") {
  const Document document = small_document(hopping_square);
  std::string file;
  CHECK(error_code(document.write_film(append_to(file), {}, {ImageFormat::jpeg})) ==
        Code::invalid_argument);
  CHECK(error_code(document.write_film(append_to(file), {}, {ImageFormat::webp},
                                       {.canvas = Size{16'384, 1}})) == Code::invalid_size);
  CHECK(file.empty());
}

TEST_CASE("A film that is stopped leaves the old file whole", "[threads]") {
  const ScratchFolder folder;
  const std::filesystem::path path = folder.write("film", "old");
  std::stop_source source;
  const Frames frames{.count = 1000, .progress = [&source](int) { source.request_stop(); }};
  CHECK(error_code(small_document(gliding_disc)
                       .write_film(path, frames, {GENERATE(film_formats())},
                                   {.control = {.threads = 2, .stop = source.get_token()}})) ==
        Code::cancelled);
  CHECK(contents_of(path) == "old");
}

TEST_CASE("A warning from a late frame is given once, and fails a strict film", "[threads]") {
  const Document document = small_document(R"(<image href="data:,no" width="9" height="9"
    display="none"><set attributeName="display" to="inline" begin="1s" dur="1s"/></image>)");
  const Encoding encoding{GENERATE(film_formats())};
  std::string file;
  const Result<> lenient =
      document.write_film(append_to(file), {.count = 90}, encoding, {.control = {.threads = 3}});
  expect_success(lenient);
  REQUIRE(lenient.warnings().size() == 1);
  CHECK(error_code(document.write_film(append_to(file), {.count = 90}, encoding,
                                       {.control = {.threads = 3, .strict = true}})) ==
        lenient.warnings()[0].code);
}

}  // namespace panto::testing
