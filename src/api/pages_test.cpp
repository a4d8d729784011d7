#include <cstdint>

#include "api/testing.hpp"
#include "panto/cairo.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::testing {

TEST_CASE("Each format starts as its readers expect") {
  const auto [format, start] = GENERATE(table<PageFormat, std::string>({
      {PageFormat::pdf, "%PDF-1."},
      {PageFormat::pdf_1_4, "%PDF-1.4"},
      {PageFormat::ps, "%!PS-Adobe-3.0\n"},
      {PageFormat::eps, "%!PS-Adobe-3.0 EPSF"},
      {PageFormat::svg, "<?xml"},
  }));
  std::string file;
  PageWriter writer = value_of(PageWriter::open(append_to(file), {.format = format}));
  expect_success(writer.add_page(small_document("<circle r='5'/>")));
  expect_success(writer.finish());
  CHECK(file.substr(0, start.size()) == start);
  CHECK(error_code(writer.finish()) == Code::invalid_argument);
}

TEST_CASE("A file of pages that went wrong is never written") {
  const ScratchFolder folder;
  const Document document = small_document("");
  PageWriter writer =
      value_of(PageWriter::open(folder.path() / "out.svg", {.format = PageFormat::svg}));
  if (GENERATE(false, true)) {
    expect_success(writer.add_page(document));
    CHECK(error_code(writer.add_page(document)) == Code::invalid_argument);
  }
  CHECK(error_code(writer.finish()) == Code::invalid_argument);
  CHECK_FALSE(std::filesystem::exists(folder.path() / "out.svg"));
}

TEST_CASE("Drawing on a Cairo context goes by its matrix") {
  std::array<std::uint32_t, 4> pixels{};
  cairo_surface_t* surface = cairo_image_surface_create_for_data(
      reinterpret_cast<unsigned char*>(pixels.data()), CAIRO_FORMAT_ARGB32, 4, 1, sizeof pixels);
  cairo_t* context = cairo_create(surface);
  cairo_translate(context, 1, 0);
  const Document document = small_document(R"(<rect width="2" height="9" fill="red"/>)");
  CHECK(draw(context, document));
  cairo_destroy(context);
  cairo_surface_destroy(surface);

  CHECK(pixels == std::array<std::uint32_t, 4>{0, 0xffff0000, 0xffff0000, 0});
  CHECK(error_code(draw(nullptr, document)) == Code::invalid_argument);
}

}  // namespace panto::testing
