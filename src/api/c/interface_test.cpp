#include <array>
#include <string>

#include "api/c/testing.hpp"

namespace panto::testing {

TEST_CASE("C: a report holds the last call's error and warnings") {
  const Handles c;
  CHECK_FALSE(c.load("\n<g>"));
  const panto_diagnostic* error = panto_report_error(c.report.get());
  CHECK(panto_diagnostic_code(error) == PANTO_MALFORMED_XML);
  CHECK(panto_diagnostic_line(error) == 2);

  const Owned<panto_document> document = c.load(R"(<rect width="1" height="1" fill="bleu"/>)");
  c.corner(document.get());
  CHECK(panto_report_error(c.report.get()) == nullptr);
  CHECK(panto_diagnostic_code(panto_report_warning(c.report.get(), 0)) == PANTO_INVALID_VALUE);
  CHECK(panto_report_warning(c.report.get(), 1) == nullptr);
}

TEST_CASE("C: null arguments are errors or defaults, never crashes") {
  const Handles c;
  const Owned<panto_document> document = c.load("");
  double number = 0;
  CHECK(panto_load_file(nullptr, nullptr, nullptr) == nullptr);
  CHECK(panto_load_memory(nullptr, 5, nullptr, nullptr) == nullptr);
  CHECK(panto_duration(nullptr, &number, nullptr, nullptr) == PANTO_INVALID_ARGUMENT);
  CHECK(panto_write_png(document.get(), nullptr, nullptr, nullptr, nullptr) ==
        PANTO_INVALID_ARGUMENT);
  CHECK(panto_options_set_size(nullptr, 1, 1) == PANTO_INVALID_ARGUMENT);
  CHECK(panto_match_id(nullptr, 0) == nullptr);
  CHECK(panto_natural_size(document.get(), &number, &number, nullptr, nullptr) == PANTO_OK);
  CHECK(number == 10);
}

TEST_CASE("C: options and edits change the picture") {
  const Handles c;
  panto_options* options = c.options.get();
  REQUIRE(panto_options_set_style_sheet(options, ".late { fill: blue !important }") == PANTO_OK);
  const Owned<panto_document> document = c.load(R"(<rect id="r" x="5" width="5" height="5"
    fill="red"><set attributeName="class" to="late" begin="1s"/></rect>)");
  CHECK(c.corner(document.get()) == clear_pixel);

  panto_options_set_time(options, PANTO_TIME_NONE);
  panto_options_set_element(options, "r");
  CHECK(c.corner(document.get()) == red_pixel);
  panto_options_set_element(options, nullptr);
  panto_options_set_matrix(options, std::array<double, 6>{1, 0, 0, 1, -5, 0}.data());
  CHECK(c.corner(document.get()) == red_pixel);

  REQUIRE(panto_set_attribute(document.get(), "rect", "class", "late", nullptr) == PANTO_OK);
  CHECK(c.corner(document.get()) == blue_pixel);
  CHECK(panto_options_set_background(options, "bleu") == PANTO_INVALID_VALUE);
}

TEST_CASE("C: limits and cancellation stop a call") {
  const Handles c;
  CHECK(panto_options_set_limit(c.options.get(), "elephants", 1) == PANTO_INVALID_ARGUMENT);
  REQUIRE(panto_options_set_limit(c.options.get(), "elements", 1) == PANTO_OK);
  CHECK_FALSE(c.load("<g/>"));
  CHECK(panto_diagnostic_code(panto_report_error(c.report.get())) == PANTO_LIMIT_EXCEEDED);

  panto_options_cancel(c.options.get());
  CHECK_FALSE(c.load(""));
  CHECK(panto_diagnostic_code(panto_report_error(c.report.get())) == PANTO_CANCELLED);
}

TEST_CASE("C: a query outlives its document") {
  const Handles c;
  panto_options_set_size(c.options.get(), 40, 0);
  const Owned<panto_matches> matches(
      panto_query(c.load(R"(<rect id="r" x="1" width="2" height="3"/><g/>)").get(), "svg > *",
                  c.options.get(), nullptr),
      panto_matches_free);
  REQUIRE(panto_matches_count(matches.get()) == 2);
  CHECK(std::string(panto_match_id(matches.get(), 0)) == "r");
  CHECK(std::string(panto_match_tag(matches.get(), 1)) == "g");

  std::array<double, 6> ctm{};
  CHECK(panto_match_ctm(matches.get(), 0, ctm.data()));
  CHECK(ctm == std::array<double, 6>{2, 0, 0, 2, 0, 0});
  std::array<double, 4> box{};
  CHECK(panto_match_box(matches.get(), 0, PANTO_BOUNDS, box.data()));
  CHECK(box == std::array<double, 4>{2, 0, 4, 6});
  CHECK_FALSE(panto_match_box(matches.get(), 1, PANTO_BBOX, box.data()));
  CHECK_FALSE(panto_match_ctm(matches.get(), 2, ctm.data()));
}

}  // namespace panto::testing
