#include <new>
#include <stdexcept>

#include "api/testing.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::testing {

TEST_CASE("A failure to load has a code and a place") {
  const Result<Document> missing = Document::load("no/such.svg");
  REQUIRE(error_code(missing) == Code::cannot_read);
  CHECK(missing.error().file == "no/such.svg");

  const Result<Document> broken = Document::parse(small_svg("\n<g></a>"), {.name = "upload"});
  REQUIRE(error_code(broken) == Code::malformed_xml);
  CHECK(broken.error().file == "upload");
  CHECK(broken.error().line == 2);

  CHECK(error_code(Document::parse("")) == Code::not_svg);
  CHECK(error_code(Document::parse(small_svg(""), {.dpi_x = 0})) == Code::invalid_argument);
}

TEST_CASE("Warnings come with the value, and fail a strict call") {
  const Document document = small_document(R"(<rect width="5" height="5" fill="bleu"/>)");
  const Result<Image> lenient = document.render();
  REQUIRE(lenient);
  REQUIRE(lenient.warnings().size() == 1);
  CHECK(lenient.warnings()[0].code == Code::invalid_value);

  const Result<Image> strict = document.render({.control = {.strict = true}});
  CHECK(error_code(strict) == Code::invalid_value);
  CHECK(strict.warnings().empty());
}

TEST_CASE("Limits hold for loading and for later calls") {
  LoadOptions options;
  options.limits.set(Limit::elements, 2);
  options.limits.set(Limit::output_pixels, 200);
  CHECK(error_code(Document::parse(small_svg("<g/><g/>"), options)) == Code::limit_exceeded);

  const Document document = small_document("<g/>", options);
  CHECK(document.render());
  CHECK(error_code(document.render({.width = 201, .height = 1})) == Code::limit_exceeded);
}

TEST_CASE("A call stops when it is cancelled or late") {
  const Document document = small_document("");
  std::stop_source stop;
  const Control control{.stop = stop.get_token()};
  CHECK(document.render({.control = control}));
  stop.request_stop();
  CHECK(error_code(document.render({.control = control})) == Code::cancelled);
  CHECK(error_code(Document::parse(small_svg(""), {.control = control})) == Code::cancelled);

  CHECK(error_code(document.render({.control = {.deadline = deadline_after(0)}})) ==
        Code::cancelled);
  CHECK(document.render({.control = {.deadline = deadline_after(1e300)}}));
}

TEST_CASE("No exception leaves a call") {
  const Document document = small_document("");
  CHECK(error_code(document.write_png([](std::string_view) -> bool { throw std::bad_alloc(); })) ==
        Code::out_of_memory);
  CHECK(error_code(document.write_png([](std::string_view) -> bool { throw 1; })) ==
        Code::internal);
}

TEST_CASE("Files are read only where the caller permits") {
  const ScratchFolder folder;
  folder.write("red.css", "rect { fill: red }");
  const std::filesystem::path path = folder.write(
      "in.svg", small_svg(R"(<style>@import "red.css";</style><rect width="5" height="5"/>)"));
  const auto corner = [&path](const LoadOptions& options) {
    return pixel_at(value_of(value_of(Document::load(path, options)).render()), 0, 0);
  };

  CHECK(corner({}) == Rgba{0, 0, 0, 255});
  CHECK(Document::load(path).warnings().at(0).code == Code::resource_refused);
  CHECK(corner({.resource_roots = {folder.path()}}) == red_pixel);
  CHECK(corner({.resource_loader = [](std::string_view) { return "rect { fill: blue }"; }}) ==
        blue_pixel);
}

TEST_CASE("The user's preferences reach the document") {
  const std::string_view content = R"(
    <style>@media (prefers-color-scheme: dark) { rect { fill: blue } }</style>
    <switch><g systemLanguage="de"/><rect width="5" height="5" fill="red"/></switch>)";
  const auto corner = [content](const LoadOptions& options) {
    return pixel_at(value_of(small_document(content, options).render()), 0, 0);
  };
  CHECK(corner({}) == red_pixel);
  CHECK(corner({.color_scheme = ColorScheme::dark}) == blue_pixel);
  CHECK(corner({.languages = {"de"}}) == clear_pixel);
  CHECK(corner({.user_style_sheet = "rect { fill: blue !important }"}) == blue_pixel);
}

TEST_CASE("A font path that leads nowhere is an error") {
  CHECK(error_code(Fonts::load({.paths = {"no/such.ttf"}})) == Code::cannot_read);
}

TEST_CASE("A generic family stands for the one that the caller chose") {
  const FontOptions dejavu{.system_fonts = false, .paths = {"/usr/share/fonts/truetype/dejavu"}};
  const auto draw = [&](const std::string& family, const GenericFamilies& families) {
    return small_document("<text y='9' font-family='" + family + "'>il</text>",
                          {.fonts = value_of(Fonts::load(dejavu, families))})
        .render();
  };
  const Image mono = value_of(draw("DejaVu Sans Mono", {}));
  const Image serif = value_of(draw("serif", {}));
  REQUIRE(mono != serif);
  CHECK(value_of(draw("fantasy", {.fantasy = "DejaVu Sans Mono"})) == mono);
  CHECK(value_of(draw("Missing", {.serif = "DejaVu Sans Mono"})) == mono);
  CHECK(value_of(draw("serif", {.sans_serif = "DejaVu Sans Mono"})) == serif);

  const Result<Image> misled = draw("serif", {.serif = "Missing"});
  CHECK(value_of(misled) == serif);
  REQUIRE(misled.warnings().size() == 1);
  CHECK(misled.warnings().front().code == Code::missing_font);
}

TEST_CASE("Timing tells finite animation from endless") {
  const Timing timing = value_of(small_document(R"(<rect>
    <animate attributeName="x" to="5" begin="1s" dur="1s"/>
    <animate attributeName="y" to="5" dur="3s" repeatCount="indefinite"/></rect>)")
                                     .timing());
  CHECK(timing.settled == 2);
  CHECK(timing.duration == 3);
  CHECK(value_of(small_document("").timing()).duration == 0);
}

TEST_CASE("Elements are found by id and by selector, and outlive a move") {
  Document first = small_document("<g id='a'>\n<rect class='b' x='1'/><circle class='b'/></g>");
  const std::vector<Element> found = value_of(first.select("#a > .b"));
  const Document document = std::move(first);

  REQUIRE(found.size() == 2);
  CHECK(found[0].tag() == "rect");
  CHECK(found[0].line() == 2);
  CHECK(found[0].attribute("x") == "1");
  CHECK_FALSE(found[1].attribute("x"));
  CHECK(found[1].parent() == document.find("a"));
  CHECK_FALSE(document.root().parent());
  CHECK_FALSE(document.find("b"));
  CHECK(error_code(document.select("a >")) == Code::invalid_argument);
  CHECK(error_code(small_document("").measure(found[0])) == Code::invalid_argument);
}

}  // namespace panto::testing
