#include <cstdint>

#include "api/testing.hpp"
#include "panto/panto.h"

namespace panto::testing {
namespace {

constexpr std::uint64_t test_mebibyte = 1 << 20;

LoadOptions within_mebibytes(std::uint64_t count) {
  LoadOptions options;
  options.limits.set(Limit::memory_bytes, count * test_mebibyte);
  return options;
}

bool is_memory_refusal(const Result<>& result) {
  return error_code(result) == Code::limit_exceeded &&
         result.error().message.find("memory_bytes") != std::string::npos;
}

std::string many_of(std::string_view text, int count) {
  std::string all;
  for (int index = 0; index < count; ++index) {
    all += text;
  }
  return all;
}

constexpr std::string_view blurred_disc =
    R"svg(<circle cx="10" cy="5" r="5" fill="red" style="filter: blur(2px)"/>)svg";

TEST_CASE("A document that is too large for the memory limit is not loaded", "[memory]") {
  const std::string content = GENERATE(many_of("<g/>", 4000), many_of(" ", 600'000),
                                       "<style>" + many_of("a{b:c}", 4000) + "</style>");
  CHECK(is_memory_refusal(Document::parse(small_svg(content), within_mebibytes(2))));
  expect_success(Document::parse(small_svg(content), within_mebibytes(8)));
}

TEST_CASE("The memory limit counts a whole picture only where one is held", "[memory]") {
  const Document document = small_document("<rect width='5' height='5'/>", within_mebibytes(16));
  const RenderOptions large{.width = 3000};
  std::string file;
  CHECK(is_memory_refusal(document.render(large)));
  CHECK(is_memory_refusal(
      document.write_image(append_to(file), {.format = ImageFormat::gif}, large)));
  CHECK(is_memory_refusal(document.write_film(append_to(file), {.count = 2}, {}, large)));
  CHECK(file.empty());
  expect_success(document.write_png(append_to(file), large));
}

TEST_CASE("The document and the picture count together", "[memory]") {
  const RenderOptions options{.width = 600};
  expect_success(small_document("", within_mebibytes(4)).render(options));
  const Document large = small_document(many_of(" ", 900'000), within_mebibytes(4));
  CHECK(is_memory_refusal(large.render(options)));
  expect_success(large.render());
}

TEST_CASE("Filters count against the memory limit while they run", "[memory]") {
  const Document document = small_document(blurred_disc, within_mebibytes(4));
  const Image expected = value_of(small_document(blurred_disc).render({.width = 200}));
  for (int round = 0; round < 20; ++round) {
    CHECK(value_of(document.render({.width = 200})) == expected);
  }

  const std::string nested =
      many_of("<g style='filter: blur(1px)'><rect width='20' height='10'/>", 8) +
      many_of("</g>", 8);
  expect_success(small_document("", within_mebibytes(3)).render({.width = 600}));
  CHECK(is_memory_refusal(small_document(nested, within_mebibytes(3)).render({.width = 600})));
}

TEST_CASE("Decoding an image counts against the memory limit", "[memory]") {
  std::string file;
  expect_success(small_document("").write_png(append_to(file), {.width = 1000}));
  CHECK(is_memory_refusal(decode_png(file, within_mebibytes(3).limits)));
  expect_success(decode_png(file, within_mebibytes(5).limits));
}

TEST_CASE("C sets the memory limit by its name, and not with all the others", "[memory]") {
  const std::string text = small_svg(many_of("<g/>", 100));
  const auto loads_with = [&text](const char* limit) {
    panto_options* const options = panto_options_new();
    CHECK(panto_options_set_limit(options, limit, 10'000) == PANTO_OK);
    panto_document* const document = panto_load_memory(text.data(), text.size(), options, nullptr);
    const bool is_loaded = document != nullptr;
    panto_document_free(document);
    panto_options_free(options);
    return is_loaded;
  };
  CHECK_FALSE(loads_with("memory_bytes"));
  CHECK(loads_with(nullptr));
}

TEST_CASE("A call that is stopped as it ends delivers nothing", "[memory]") {
  std::stop_source stop;
  std::string file;
  const Frames frames{.count = 1, .progress = [&stop](int) { stop.request_stop(); }};
  const Result<> result = small_document("").write_film(append_to(file), frames, {},
                                                        {.control = {.stop = stop.get_token()}});
  CHECK(error_code(result) == Code::cancelled);
  CHECK(file.empty());
}

}  // namespace
}  // namespace panto::testing
