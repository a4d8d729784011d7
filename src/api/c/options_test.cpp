#include <string>

#include "api/c/testing.hpp"

namespace panto::testing {

TEST_CASE("C: a language chooses among alternatives") {
  const Handles c;
  const std::string choice = R"(<switch><rect systemLanguage="de" width="9" height="9" fill="blue"/>
    <rect width="9" height="9" fill="red"/></switch>)";
  CHECK(c.corner(c.load(choice).get()) == red_pixel);
  REQUIRE(panto_options_add_language(c.options.get(), "de") == PANTO_OK);
  CHECK(c.corner(c.load(choice).get()) == blue_pixel);
}

TEST_CASE("C: a user style sheet sees the colour scheme") {
  const Handles c;
  const std::string square = R"(<rect width="9" height="9"/>)";
  REQUIRE(panto_options_set_style_sheet(c.options.get(), R"(rect { fill: red }
    @media (prefers-color-scheme: dark) { rect { fill: blue } })") == PANTO_OK);
  CHECK(c.corner(c.load(square).get()) == red_pixel);
  REQUIRE(panto_options_set_dark_scheme(c.options.get(), true) == PANTO_OK);
  CHECK(c.corner(c.load(square).get()) == blue_pixel);
}

TEST_CASE("C: the resolution gives physical units their size") {
  const Handles c;
  REQUIRE(panto_options_set_dpi(c.options.get(), 100, 300) == PANTO_OK);
  const std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg" width="2in" height="1in"/>)";
  const Owned<panto_document> document{
      panto_load_memory(svg.data(), svg.size(), c.options.get(), nullptr), panto_document_free};
  Size size;
  REQUIRE(panto_natural_size(document.get(), &size.width, &size.height, nullptr, nullptr) ==
          PANTO_OK);
  CHECK(size == Size{200, 300});
}

TEST_CASE("C: without fonts, text gives a warning") {
  const Handles c;
  REQUIRE(panto_options_set_fonts(c.options.get(), nullptr, 0, false) == PANTO_OK);
  CHECK(c.corner(c.load("<text>a</text>").get()) == clear_pixel);
  CHECK(panto_diagnostic_code(panto_report_warning(c.report.get(), 0)) == PANTO_MISSING_FONT);
  CHECK(panto_options_set_fonts(c.options.get(), nullptr, 1, false) == PANTO_INVALID_ARGUMENT);
}

TEST_CASE("C: the duration covers every repeat") {
  const Handles c;
  const Owned<panto_document> document = c.load(
      R"(<rect><animate attributeName="x" to="1" begin="1" dur="2" repeatCount="3"/></rect>)");
  double seconds = 0;
  REQUIRE(panto_duration(document.get(), &seconds, nullptr, nullptr) == PANTO_OK);
  CHECK(seconds == 7);
}

}  // namespace panto::testing
