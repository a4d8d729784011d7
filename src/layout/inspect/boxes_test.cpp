// What is said of HTML elements.
#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

/// The `foreignObject` lies at 10, 20.
std::string html_at_offset(std::string_view html) {
  return square_svg(
      concat("<foreignObject x='10' y='20' width='80' height='80'>"
             "<div xmlns='http://www.w3.org/1999/xhtml'>",
             html, "</div></foreignObject>"));
}

void check_factors_lead_to_ctm(const InspectedElement& inspected) {
  Matrix product;
  for (const CtmFactor& factor : inspected.factors) {
    product = product * factor.matrix;
  }
  for (const Point point : {Point{0, 0}, Point{1, 0}, Point{0, 1}}) {
    CHECK(norm(product * point - inspected.host_from_user * point) < 1e-9);
  }
}

TEST_CASE("An HTML element's space starts at its border box, which is its geometry") {
  Sample sample(
      html_at_offset("<div style='padding: 4px; translate: 1px 2px'>"
                     "<div id='d' style='width: 16px; height: 6px; border: 2px solid; transform: "
                     "scale(2)'/></div>"));
  const InspectedElement inspected = sample.inspected("d");
  CHECK(inspected.host_from_user == Matrix{2, 0, 0, 2, 5, 21});
  CHECK(inspected.fill_box == Box{0, 0, 20, 10});
  CHECK(inspected.host_box == Box{5, 21, 45, 41});
  CHECK(inspected.transform_origin == Point{10, 5});
  CHECK(inspected.why_not_drawn.empty());
  check_factors_lead_to_ctm(inspected);
}

TEST_CASE("The transform of an inline box or of no box is no part of a CTM") {
  Sample sample(
      html_at_offset("<span style='scale: 2'><b style='display: contents; scale: 3'>"
                     "<div id='d' style='height: 5px'/></b></span>"));
  const InspectedElement inspected = sample.inspected("d");
  CHECK(inspected.host_box == Box{10, 20, 90, 25});
  check_factors_lead_to_ctm(inspected);
}

TEST_CASE("An SVG element within HTML lies in the content box of its svg") {
  Sample sample(
      html_at_offset("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 10' "
                     "style='display: block; width: 40px; padding: 3px'><rect id='r' width='1' "
                     "height='2'/></svg>"));
  CHECK(sample.inspected("r").host_from_user == Matrix{4, 0, 0, 4, 13, 23});
}

TEST_CASE("A CTM accumulates in a 3D rendering context, and is flattened outside one") {
  const auto turned_back = [](std::string_view style) {
    return html_at_offset(concat("<div style='rotate: x 90deg; transform-style: ", style,
                                 "'><div id='d' style='height: 8px; rotate: x -90deg'/></div>"));
  };
  Sample in_context(turned_back("preserve-3d"));
  CHECK(in_context.inspected("d").host_box == Box{10, 20, 90, 28});
  CHECK(in_context.inspected("d").why_not_drawn.empty());
  check_factors_lead_to_ctm(in_context.inspected("d"));
  Sample flattened(turned_back("flat"));
  CHECK(flattened.inspected("d").why_not_drawn.find("cannot be inverted") != std::string::npos);
}

TEST_CASE("Under perspective the bounds are those of the projected box") {
  Sample sample(html_at_offset(
      "<div style='perspective: 40px; perspective-origin: 0 0'><div id='d' style='height: 20px;"
      "transform-origin: 0 0; transform: translateY(10px) rotateX(90deg)'/></div>"));
  const InspectedElement inspected = sample.inspected("d");
  CHECK(inspected.host_box == Box{10, 30, 170, 40});
  check_factors_lead_to_ctm(inspected);
}

TEST_CASE("A box is explained as turned away or behind the viewer") {
  Sample sample(html_at_offset(
      "<div style='rotate: y 180deg; backface-visibility: hidden'><p id='turned'>a</p></div>"
      "<p id='behind' style='transform: perspective(9px) translateZ(20px)'>b</p>"));
  CHECK(sample.inspected("turned").why_not_drawn.find("shows its back") != std::string::npos);
  CHECK(sample.inspected("behind").why_not_drawn == "it lies behind the viewer");
}

}  // namespace
}  // namespace panto::layout::testing
