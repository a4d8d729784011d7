#include <array>
#include <string>
#include <vector>

#include "api/c/testing.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::testing {

TEST_CASE("C: a report holds the last call's error and warnings") {
  const Handles c;
  CHECK_FALSE(c.load("\n<g>"));
  const panto_diagnostic* error = panto_report_error(c.report.get());
  CHECK(panto_diagnostic_code(error) == PANTO_MALFORMED_XML);
  CHECK(panto_diagnostic_line(error) == 2);
  CHECK_FALSE(panto_diagnostic_is_harmless(error));

  const Owned<panto_document> document = c.load(R"(<rect width="1" height="1" fill="bleu"/>)");
  c.corner(document.get());
  CHECK(panto_report_error(c.report.get()) == nullptr);
  CHECK(panto_diagnostic_code(panto_report_warning(c.report.get(), 0)) == PANTO_INVALID_VALUE);
  CHECK(panto_diagnostic_is_harmless(panto_report_warning(c.report.get(), 0)));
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
  std::array<double, 16> ctm_3d{};
  CHECK(panto_match_ctm_3d(matches.get(), 0, ctm_3d.data()));
  CHECK(ctm_3d == std::array<double, 16>{2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1});
  CHECK_FALSE(panto_match_ctm_3d(matches.get(), 2, ctm_3d.data()));
  std::array<double, 4> box{};
  CHECK(panto_match_box(matches.get(), 0, PANTO_BOUNDS, box.data()));
  CHECK(box == std::array<double, 4>{2, 0, 4, 6});
  CHECK_FALSE(panto_match_box(matches.get(), 1, PANTO_BBOX, box.data()));
  CHECK_FALSE(panto_match_ctm(matches.get(), 2, ctm.data()));
}

TEST_CASE("C: a style is set and removed, and starts a transition at the time of edits") {
  const Handles c;
  const Owned<panto_document> document =
      c.load(R"(<rect width="1" height="1" fill="red" style="transition: fill 1s step-end"/>)");
  REQUIRE(panto_set_edit_time(document.get(), 5, nullptr) == PANTO_OK);
  REQUIRE(panto_set_style(document.get(), "rect", "fill", "blue", nullptr) == PANTO_OK);
  panto_options_set_time(c.options.get(), 5.5);
  CHECK(c.corner(document.get()) == red_pixel);
  panto_options_set_time(c.options.get(), 6.5);
  CHECK(c.corner(document.get()) == blue_pixel);
  CHECK(panto_set_edit_time(document.get(), 4, nullptr) == PANTO_INVALID_ARGUMENT);

  REQUIRE(panto_set_style(document.get(), "rect", "fill", nullptr, nullptr) == PANTO_OK);
  panto_options_set_time(c.options.get(), PANTO_TIME_NONE);
  CHECK(c.corner(document.get()) == red_pixel);
}

TEST_CASE("C: a loader gives a resource in pieces, and strict mode refuses a missing one") {
  const Handles c;
  const auto loader = [](void*, const char* url, panto_sink sink, void* sink_context) {
    for (const std::string_view piece : {"rect { fill:", " blue }"}) {
      sink(sink_context, reinterpret_cast<const uint8_t*>(piece.data()), piece.size());
    }
    return std::string_view(url) == "known.css";
  };
  panto_options_set_resource_loader(c.options.get(), loader, nullptr);
  panto_options_set_strict(c.options.get(), true);
  CHECK(c.corner(
            c.load(R"(<style>@import "known.css";</style><rect width="1" height="1"/>)").get()) ==
        blue_pixel);
  CHECK_FALSE(c.load(R"(<style>@import "other.css";</style>)"));
  CHECK(panto_diagnostic_code(panto_report_error(c.report.get())) == PANTO_RESOURCE_REFUSED);
}

TEST_CASE("C: an animated PNG is the one that C++ writes") {
  const Handles c;
  const std::string content =
      R"(<rect height="5"><animate attributeName="width" to="9" dur="1s"/></rect>)";
  std::vector<int> counts;
  const auto progress = [](void* context, int done) {
    static_cast<std::vector<int>*>(context)->push_back(done);
  };
  panto_options_set_frames(c.options.get(), 0.25, 3, 4, 2);
  panto_options_set_progress(c.options.get(), progress, &counts);
  std::string png;
  REQUIRE(panto_write_animated_png(c.load(content).get(), append_to_string, &png, c.options.get(),
                                   nullptr) == PANTO_OK);
  CHECK(counts == std::vector{1, 2, 3});

  std::string expected;
  REQUIRE(Document::parse(small_svg(content))
              ->write_animated_png(
                  [&](std::string_view bytes) {
                    expected += bytes;
                    return true;
                  },
                  {.start = 0.25, .count = 3, .per_second = 4, .plays = 2}));
  CHECK(png == expected);

  panto_options_set_frames(c.options.get(), 0, 0, 4, 0);
  CHECK(panto_save_animated_png(c.load(content).get(), "/dev/null", c.options.get(), nullptr) ==
        PANTO_INVALID_ARGUMENT);
}

TEST_CASE("C: each page has the size of its canvas or viewport") {
  const Handles c;
  const Owned<panto_document> document = c.load("");
  panto_options* options = c.options.get();
  panto_options_set_creation_time(options, 86'400);
  std::string pdf;
  const Owned<panto_pages> pages(
      panto_pages_open_sink(append_to_string, &pdf, PANTO_PDF_1_4, options, nullptr),
      panto_pages_free);
  panto_options_set_canvas(options, 96, 192);
  REQUIRE(panto_pages_add(pages.get(), document.get(), options, nullptr) == PANTO_OK);
  panto_options_set_canvas(options, 0, 0);
  panto_options_set_viewport(options, 400, 40);
  REQUIRE(panto_pages_add(pages.get(), document.get(), options, nullptr) == PANTO_OK);
  REQUIRE(panto_pages_finish(pages.get(), nullptr) == PANTO_OK);

  CHECK(pdf.starts_with("%PDF-1.4"));
  for (const char* expected : {"[ 0 0 72 144 ]", "[ 0 0 300 30 ]", "19700102000000Z"}) {
    CHECK(pdf.find(expected) != std::string::npos);
  }
  CHECK(panto_pages_finish(pages.get(), nullptr) == PANTO_INVALID_ARGUMENT);
  CHECK(panto_pages_add(nullptr, document.get(), nullptr, nullptr) == PANTO_INVALID_ARGUMENT);
}

TEST_CASE("C: the options of a file say how it holds text and images") {
  const Handles c;
  panto_options* options = c.options.get();
  const bool is_changed = GENERATE(false, true);
  if (is_changed) {
    REQUIRE(panto_options_set_svg_text(options, PANTO_SVG_TEXT_TEXT) == PANTO_OK);
    REQUIRE(panto_options_set_keep_image_data(options, false) == PANTO_OK);
  }
  const ScratchFolder folder;
  std::filesystem::copy("testdata/images/baseline.jpg", folder.path());
  std::ofstream(folder.path() / "in.svg")
      << small_svg(R"(<text y="9">A</text><image href="baseline.jpg"/>)");
  panto_options_add_resource_root(options, folder.path().c_str());
  const Owned<panto_document> document(
      panto_load_file((folder.path() / "in.svg").c_str(), options, nullptr), panto_document_free);
  std::string svg;
  const Owned<panto_pages> pages(
      panto_pages_open_sink(append_to_string, &svg, PANTO_SVG, options, nullptr), panto_pages_free);
  REQUIRE(panto_pages_add(pages.get(), document.get(), options, nullptr) == PANTO_OK);
  REQUIRE(panto_pages_finish(pages.get(), nullptr) == PANTO_OK);

  CHECK(svg.find(is_changed ? ">A</text>" : ">A</desc>") != std::string::npos);
  CHECK(svg.find(is_changed ? "data:image/png" : "data:image/jpeg") != std::string::npos);
}

TEST_CASE("C: a file of pages exists only once it is finished") {
  const Handles c;
  const ScratchFolder folder;
  const std::filesystem::path path = folder.path() / "out.ps";
  const bool is_finished = GENERATE(false, true);
  Owned<panto_pages> pages(panto_pages_open_file(path.c_str(), PANTO_PS, nullptr, nullptr),
                           panto_pages_free);
  REQUIRE(panto_pages_add(pages.get(), c.load("").get(), nullptr, nullptr) == PANTO_OK);
  if (is_finished) {
    REQUIRE(panto_pages_finish(pages.get(), nullptr) == PANTO_OK);
  }
  pages.reset();
  CHECK(std::filesystem::exists(path) == is_finished);
}

TEST_CASE("C: an explanation outlives its document") {
  const Handles c;
  const Owned<panto_explanation> explanation(
      panto_explain(c.load(R"svg(<style>#outer { fill: blue }</style>
        <g id="outer" fill="red" transform="scale(3)"><rect width="1" height="1"/></g>)svg")
                        .get(),
                    "rect", "fill", nullptr, nullptr),
      panto_explanation_free);
  CHECK(std::string(panto_explanation_why_not_drawn(explanation.get())).empty());

  const panto_property* fill = panto_explanation_property(explanation.get(), 0);
  REQUIRE(fill != nullptr);
  CHECK(std::string(fill->computed_value) == "rgb(0, 0, 255)");
  CHECK(fill->value_before_animation == nullptr);
  CHECK(std::string(fill->inherited_from->id) == "outer");
  CHECK(panto_explanation_property(explanation.get(), 1) == nullptr);

  const panto_declaration* winner = panto_explanation_declaration(explanation.get(), 0, 0);
  REQUIRE(winner != nullptr);
  CHECK(std::string(winner->selector) == "#outer");
  CHECK(winner->origin == PANTO_ORIGIN_AUTHOR);
  CHECK(winner->specificity[0] == 1);
  CHECK(panto_explanation_declaration(explanation.get(), 1, 0) == nullptr);

  double scale = 1;
  for (size_t index = 0; const auto* step = panto_explanation_step(explanation.get(), index);
       ++index) {
    scale *= step->matrix[0];
  }
  CHECK(scale == 3);
}

TEST_CASE("C: there is no explanation without a match") {
  const Handles c;
  CHECK(panto_explain(c.load("").get(), "rect", nullptr, nullptr, c.report.get()) == nullptr);
  CHECK(panto_diagnostic_code(panto_report_error(c.report.get())) == PANTO_BROKEN_REFERENCE);
  CHECK(panto_explanation_step(nullptr, 0) == nullptr);
}

}  // namespace panto::testing
