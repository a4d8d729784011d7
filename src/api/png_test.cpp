#include <vector>

#include "api/testing.hpp"

namespace panto::testing {
namespace {

constexpr std::string_view translucent_ramp = R"svg(
  <linearGradient id="g"><stop stop-color="teal" stop-opacity="0"/><stop offset="1" stop-color="tan"/>
  </linearGradient><circle cx="10" cy="5" r="9" fill="url(#g)"/>)svg";

constexpr std::string_view red_then_blue = R"(<rect width="20" height="10" fill="red">
  <set attributeName="fill" to="blue" begin="1s"/></rect>)";

}  // namespace

TEST_CASE("A streamed PNG holds the rendered pixels, whatever the threads", "[threads]") {
  const Document document = small_document(translucent_ramp);
  const Compression compression =
      GENERATE(Compression::fast, Compression::standard, Compression::best);
  std::string alone;
  std::string together;
  expect_success(document.write_png(
      append_to(alone), {.width = 900, .compression = compression, .control = {.threads = 1}}));
  expect_success(document.write_png(
      append_to(together), {.width = 900, .compression = compression, .control = {.threads = 3}}));
  CHECK((alone == together));
  CHECK(value_of(decode_png(alone)) == value_of(document.render({.width = 900})));
}

TEST_CASE("A rendered image survives encoding and decoding") {
  const Image image = value_of(small_document(translucent_ramp).render({.width = 300}));
  std::string file;
  expect_success(write_png(append_to(file), image));
  CHECK(value_of(decode_png(file)) == image);

  CHECK(error_code(decode_png("GIF89a")) == Code::bad_image);
  CHECK(error_code(write_png(append_to(file), {2, 2, {0, 0, 0, 0}})) == Code::invalid_argument);
}

TEST_CASE("A sink that refuses ends the call") {
  CHECK(error_code(small_document("").write_png([](std::string_view) { return false; })) ==
        Code::cannot_write);
  CHECK(error_code(small_document("").write_png(Sink())) == Code::invalid_argument);
}

TEST_CASE("An animated PNG starts where it is told, and reports each frame") {
  const Document document = small_document(red_then_blue);
  std::vector<int> reported;
  std::string file;
  expect_success(document.write_animated_png(
      append_to(file),
      {.start = 1, .count = 3, .progress = [&reported](int done) { reported.push_back(done); }}));
  CHECK(reported == std::vector{1, 2, 3});
  CHECK(pixel_at(value_of(decode_png(file)), 0, 0) == blue_pixel);

  CHECK(error_code(document.write_animated_png(append_to(file), {.count = 0})) ==
        Code::invalid_argument);
}

TEST_CASE("Each frame has the limits to itself") {
  LoadOptions options;
  options.limits.set(Limit::instances, 5);
  const Document document =
      small_document(R"(<rect id="r" width="1" height="1"/><use href="#r" x="2"/>)", options);
  std::string file;
  CHECK(document.write_animated_png(append_to(file), {.count = 20}));
}

}  // namespace panto::testing
