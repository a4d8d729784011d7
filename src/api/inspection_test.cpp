#include "api/testing.hpp"

namespace panto::testing {

TEST_CASE("Geometry is in user space and on the canvas") {
  const Document document = small_document(R"svg(<g transform="translate(1 2)">
    <rect id="r" x="1" y="1" width="2" height="4" stroke="red" stroke-width="2" transform="scale(2)"/>
    <g id="empty"/></g>)svg");
  const Geometry rect = value_of(document.measure(element_with_id(document, "r"), {.width = 200}));
  CHECK(rect.ctm == Matrix{20, 0, 0, 20, 10, 20});
  CHECK(rect.bbox == Rect{1, 1, 2, 4});
  CHECK(rect.stroke_bbox == Rect{0, 0, 4, 6});
  CHECK(rect.bounds == Rect{10, 20, 80, 120});
  CHECK(rect.transform == Matrix{2, 0, 0, 2, 0, 0});

  const Geometry empty = value_of(document.measure(element_with_id(document, "empty")));
  CHECK_FALSE(empty.bbox);
  CHECK_FALSE(empty.transform);
}

TEST_CASE("A box under perspective has a 4x4 matrix") {
  const Document document = small_document(R"svg(<foreignObject width="8" height="8">
    <div xmlns="http://www.w3.org/1999/xhtml" id="d" style="height: 4px; transform-origin: 0 0;
      transform: perspective(8px) translateZ(4px)"/></foreignObject>)svg");
  const std::array elements{element_with_id(document, "d")};
  const Geometry3d box = value_of(document.measure_3d(elements, {.width = 200})).at(0);
  CHECK(box.ctm == std::array<double, 16>{10, 0, 0, 0, 0, 10, 0, 0, 0, 0, 1, -0.125, 0, 0, 4, 0.5});
  CHECK(box.flat.ctm == Matrix{20, 0, 0, 20, 0, 0});
  CHECK(box.flat.bounds == Rect{0, 0, 160, 80});
}

TEST_CASE("Computed values are serialised at the time asked for") {
  const Document document = small_document(R"(<g style="--gap: 3px; font-size: 10px">
    <rect id="r" stroke-width="2em"><set attributeName="opacity" to="0.5" begin="1s"/></rect></g>)");
  const Element rect = element_with_id(document, "r");
  CHECK(value_of(document.computed_value(rect, "stroke-width")) == "20px");
  CHECK(value_of(document.computed_value(rect, "--gap")) == "3px");
  CHECK(value_of(document.computed_value(rect, "opacity", {.time = Time::at(0)})) == "1");
  CHECK(value_of(document.computed_value(rect, "opacity", {.time = Time::at(2)})) == "0.5");
  CHECK(error_code(document.computed_value(rect, "colour")) == Code::invalid_argument);
}

TEST_CASE("An explanation ranks declarations and traces inheritance") {
  const Document document = small_document(R"(<style>
    @layer base { g#a.b { fill: blue } }</style>
    <g id="a" class="b" fill="red"><rect id="r" width="1" height="1"/></g>)");
  const Element group = element_with_id(document, "a");
  const PropertyExplanation fill = value_of(document.explain(group, "fill")).properties.at(0);
  CHECK(fill.computed_value == "rgb(0, 0, 255)");
  CHECK_FALSE(fill.value_before_animation);
  REQUIRE(fill.declarations.size() == 2);
  CHECK(fill.declarations[0].rejection.empty());
  CHECK(fill.declarations[0].layer == "base");
  CHECK(fill.declarations[0].specificity == std::array{1, 1, 1});
  CHECK(fill.declarations[0].line == 2);
  CHECK(fill.declarations[1].origin == Origin::presentation_attribute);
  CHECK_FALSE(fill.declarations[1].rejection.empty());

  const Explanation child = value_of(document.explain(element_with_id(document, "r"), "fill"));
  CHECK(child.properties.at(0).inherited_from == group);
  CHECK(child.why_not_drawn.empty());
}

TEST_CASE("The steps of an explanation multiply to the CTM") {
  const Document document = small_document(R"svg(<svg x="2" viewBox="0 0 4 2" display="none">
    <rect id="r" transform-origin="1 1" transform="rotate(90) scale(2)"/></svg>)svg");
  const Element rect = element_with_id(document, "r");
  const RenderOptions options{.width = 80, .matrix = {.f = 3}};
  const Explanation explanation = value_of(document.explain(rect, {}, options));
  Matrix product;
  for (const MatrixStep& step : explanation.steps) {
    product = product * step.matrix;
  }
  CHECK(product == value_of(document.measure(rect, options)).ctm);
  CHECK(product == Matrix{0, 40, -40, 0, 68, -17});
  CHECK_FALSE(explanation.why_not_drawn.empty());
}

}  // namespace panto::testing
