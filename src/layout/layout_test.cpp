#include "layout/layout.hpp"

#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

Size natural_size_of(std::string_view attributes) {
  return Sample(concat("<svg xmlns='http://www.w3.org/2000/svg' ", attributes,
                       "><rect x='5' y='3' width='10' height='6'/></svg>"))
      .natural_size();
}

TEST_CASE("The natural size follows rsvg-convert's rules") {
  CHECK(natural_size_of("width='1in' height='2em'") == Size{96, 32});
  CHECK(natural_size_of("viewBox='5 5 40 20'") == Size{40, 20});
  CHECK(natural_size_of("width='50%' height='50%' viewBox='0 0 40 20'") == Size{40, 20});
  CHECK(natural_size_of("width='100' viewBox='0 0 40 20'") == Size{100, 50});
  CHECK(natural_size_of("height='100' viewBox='0 0 40 20'") == Size{200, 100});
  CHECK(natural_size_of("style='width: 7px; height: 8px' width='1' height='1'") == Size{7, 8});
  CHECK(natural_size_of("") == Size{10, 6});
}

TEST_CASE("One element alone keeps its own transform and loses its ancestors'") {
  Sample sample(
      square_svg("<g transform='scale(9)'><rect id='r' x='3' width='4' height='5' "
                 "transform='scale(2)'/></g>"));
  const scene::Scene scene = sample.scene({.only = sample.element("r")});
  CHECK(scene.size == Size{8, 10});
  CHECK(scene.root->extent.box == Box{0, 0, 8, 10});
}

TEST_CASE("The root's background colour is the scene's") {
  Sample sample("<svg xmlns='http://www.w3.org/2000/svg' style='background: blue'/>");
  CHECK(sample.scene().background == Color{0, 0, 1, 1});
}

TEST_CASE("Media queries see the size that the picture is fitted to") {
  Sample sample(
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 10'><rect width='5' height='5'/>"
      "<style>@media (min-width: 100px) { rect { display: none } }</style></svg>");
  CHECK(shapes_in(sample.scene().root).size() == 1);
  const scene::Scene large = sample.scene({.fit_width = 500, .fit_height = 100});
  CHECK(large.size == Size{200, 100});
  CHECK(large.root == nullptr);
}

TEST_CASE("A fault costs its own value, with a warning at its place") {
  const auto [content, code, column] = GENERATE(table<std::string_view, Code, int>({
      {"<path d='M0 0 H5 V5 X'/>", Code::invalid_value, 21},
      {"<polygon points='0 0 5 0 5 5 x'/>", Code::invalid_value, 30},
      {"<line x1='1pz'/>", Code::invalid_value, 11},
      {"<svg viewBox='0 0'/>", Code::invalid_value, 15},
      {"<use href='#nowhere'/>", Code::broken_reference, 12},
      {"<g id='g'><use href='#g'/></g>", Code::reference_cycle, 22},
      {"<image href='data:,junk'/>", Code::bad_image, 14},
      {"<image href='beside.png'/>", Code::resource_refused, 14},
      {"<script/>", Code::unsupported, 1},
      {"<font/>", Code::unused, 1},
      {"<circle r='1' style='zoom: 2'/>", Code::unsupported, 1},
  }));
  Sample sample(square_svg(concat("\n", content, "<rect width='1' height='1'/>")));
  const std::vector<Diagnostic> warnings = sample.warnings();
  CAPTURE(content);
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].code == code);
  CHECK(LineAndColumn{warnings[0].line, warnings[0].column} == LineAndColumn{2, column});
  CHECK_FALSE(shapes_in(sample.scene().root).empty());
}

TEST_CASE("Every kind of reference cycle is cut") {
  const std::string_view resource = GENERATE(
      "<pattern id='a' width='1' height='1'><rect width='1' height='1' fill='url(#a)'/></pattern>",
      "<linearGradient id='a' href='#b'/><linearGradient id='b' href='#a'/>",
      "<clipPath id='a' clip-path='url(#a)'><rect width='1' height='1'/></clipPath>",
      "<mask id='a'><rect width='1' height='1' mask='url(#a)'/></mask>",
      "<marker id='a'><path d='M0 0 H1 V1' marker-end='url(#a)'/></marker>");
  Sample sample(square_svg(concat(resource,
                                  "<path d='M0 0 H9 V9' fill='url(#a)' stroke='red' mask='url(#a)' "
                                  "clip-path='url(#a)' marker-end='url(#a)'/>")));
  CHECK(std::ranges::count(sample.warnings(), Code::reference_cycle, &Diagnostic::code) == 1);
}

}  // namespace
}  // namespace panto::layout::testing
