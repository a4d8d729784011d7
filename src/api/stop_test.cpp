// Each long stretch of work looks at the stop token.
#include <stop_token>

#include "api/testing.hpp"
#include "base/pacer.hpp"
#include "codec/image_writer.hpp"
#include "codec/orientation.hpp"
#include "codec/zlib_stream.hpp"
#include "geometry/dasher.hpp"
#include "geometry/path_data.hpp"
#include "pdf/operators.hpp"
#include "plain_svg/geometry.hpp"
#include "testing/failure_of.hpp"

namespace panto::testing {
namespace {

TaskOptions already_stopped() {
  std::stop_source source;
  source.request_stop();
  return {.stop = source.get_token()};
}

std::string repeated_text(std::string_view part, std::uint64_t times) {
  std::string text;
  for (std::uint64_t count = 0; count < times; ++count) {
    text += part;
  }
  return text;
}

}  // namespace

TEST_CASE("A pacer checks once for so much work", "[stop]") {
  const Task task(already_stopped());
  Pacer pacer(task);
  CHECK_NOTHROW(pacer.step(Pacer::work_between_checks - 1));
  CHECK(failure_of([&] { pacer.step(); }) == Code::cancelled);
}

TEST_CASE("Work on one long path can be stopped", "[stop]") {
  const std::string data = "M0 0" + repeated_text("c1 1 2 1 3 0", Pacer::work_between_checks);
  const Path path = parse_path(data).value;
  Task task(already_stopped());
  CHECK(failure_of([&] { parse_path(data, task); }) == Code::cancelled);
  CHECK(failure_of([&] {
          dashed(path, {.dashes = {1e9, 1}}, {{0, 0, 9, 9}, 0.1}, task);
        }) == Code::cancelled);
  CHECK(failure_of([&] { pdf::Operators(2, task).add_path(path, {}); }) == Code::cancelled);
  CHECK(failure_of([&] { plain_svg::path_text(path, plain_svg::Precision(0.1), task); }) ==
        Code::cancelled);
}

TEST_CASE("Compressing and turning an image can be stopped", "[stop]") {
  Task task(already_stopped());
  CHECK(failure_of([&] { codec::zlib_stream("data", task); }) == Code::cancelled);
  CHECK(failure_of([&] {
          codec::turn_upright(Bitmap(2, 2), codec::ExifOrientation::mirror, task);
        }) == Code::cancelled);
}

TEST_CASE("Encoding a picture can be stopped", "[stop]") {
  const ImageFormat format = GENERATE(ImageFormat::jpeg, ImageFormat::webp, ImageFormat::gif);
  const Task task(already_stopped());
  const Bitmap picture(8, 8);
  const auto encode = [&] {
    const auto writer = codec::make_image_writer(
        {.width = 8, .height = 8, .encoding = {.format = format}}, [](std::string_view) {}, task);
    writer->add_band(0, picture.view());
    writer->finish();
  };
  CHECK(failure_of(encode) == Code::cancelled);
}

TEST_CASE("Plain SVG is charged for the style that each element inherits", "[stop]") {
  LoadOptions options;
  options.limits.set(Limit::layer_bytes, 100'000);
  const auto error_with = [&](std::uint64_t dashes) {
    const Document document =
        small_document("<g stroke='red' stroke-dasharray='" + repeated_text("1.5 ", dashes) + "'>" +
                           repeated_text("<path d='M0 0H9V9'/>", 100) + "</g>",
                       options);
    std::string file;
    return error_code(value_of(PageWriter::open(append_to(file), {.format = PageFormat::svg}))
                          .add_page(document));
  };
  CHECK(error_with(2) == std::nullopt);
  CHECK(error_with(1000) == Code::limit_exceeded);
}

}  // namespace panto::testing
