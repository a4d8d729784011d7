#include "layout/inspect/inspect.hpp"

#include <random>

#include "base/number.hpp"
#include "geometry/matrix.hpp"
#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

void check_same_matrix(const Matrix& got, const Matrix& want) {
  for (double Matrix::*entry :
       {&Matrix::a, &Matrix::b, &Matrix::c, &Matrix::d, &Matrix::e, &Matrix::f}) {
    CHECK(got.*entry == Approx(want.*entry).margin(1e-9));
  }
}

TEST_CASE("A CTM is made of viewports and transforms, the outermost first") {
  Sample sample(square_svg(
      "<svg x='10' width='40' height='40' viewBox='0 0 20 20'><g transform='translate(1 2)'>"
      "<rect id='r' width='4' height='6' stroke='red' stroke-width='2'/></g></svg>"));
  const InspectedElement inspected = sample.inspected("r");
  CHECK(inspected.factors.size() == 2);
  CHECK(inspected.host_from_user == Matrix{2, 0, 0, 2, 12, 4});
  CHECK(inspected.fill_box == Box{0, 0, 4, 6});
  CHECK(inspected.stroke_box == Box{-1, -1, 5, 7});
  CHECK(inspected.host_box == Box{10, 2, 22, 18});
  CHECK(inspected.why_not_drawn.empty());
}

TEST_CASE("The offset of a use is in its box and not in its CTM") {
  Sample sample(square_svg("<rect id='r' width='4' height='6'/><use id='u' href='#r' x='10'/>"));
  CHECK(sample.inspected("u").host_from_user == Matrix());
  CHECK(sample.inspected("u").fill_box == Box{10, 0, 14, 6});
}

TEST_CASE("Each transform-box gives its own origin") {
  const auto [box, origin] = GENERATE(table<std::string_view, Point>({
      {"view-box", {100, 0}},
      {"fill-box", {30, 10}},
      {"content-box", {30, 10}},
      {"stroke-box", {32, 8}},
      {"border-box", {32, 8}},
  }));
  Sample sample(square_svg(concat("<g id='g' style='transform-origin: 100% 0; transform-box: ", box,
                                  "'><rect x='10' y='10' width='20' height='20' stroke='red' "
                                  "stroke-width='4'/></g>")));
  CHECK(sample.inspected("g").transform_origin == origin);
}

TEST_CASE("A motion path moves and turns the element") {
  const auto [style, expected] = GENERATE(table<std::string_view, Matrix>({
      {"offset-path: path('M10 10 V50'); offset-distance: 50%", {0, 1, -1, 0, 10, 30}},
      {"offset-path: path('M10 10 V50'); offset-distance: 99px; offset-rotate: 0deg",
       {1, 0, 0, 1, 10, 50}},
      {"offset-path: path('M0 0 H10 V10 H0 Z'); offset-distance: 45px", {1, 0, 0, 1, 5, 0}},
      {"offset-path: ray(90deg); offset-distance: 100%", {1, 0, 0, 1, 100, 50}},
      {"offset-path: url(#track); offset-rotate: reverse", {-1, 0, 0, -1, 7, 8}},
      {"offset-path: url(#track); transform-box: fill-box; offset-anchor: center",
       {1, 0, 0, 1, 5, 6}},
  }));
  Sample sample(square_svg(concat("<path id='track' d='M7 8 h5'/>",
                                  "<rect id='r' width='4' height='4' style=\"", style, "\"/>")));
  CAPTURE(style);
  check_same_matrix(sample.inspected("r").host_from_user, expected);
}

TEST_CASE("A transform list equals its functions on nested groups") {
  constexpr std::array<std::string_view, 5> names{"translate", "scale", "rotate", "skewX", "skewY"};
  std::mt19937 random(GENERATE(range(0, 20)));
  std::string list;
  std::string nested = "<g id='nested'/>";
  for (int i = 0; i < 5; ++i) {
    const double amount = static_cast<double>(random() % 79 + 1) / 8;
    const std::string function =
        concat(names.at(random() % names.size()), "(", format_number(amount), ")");
    list.insert(0, function);
    nested = concat("<g transform='", function, "'>", nested, "</g>");
  }
  Sample sample(square_svg(concat(nested, "<g id='list' transform='", list, "'/>")));
  check_same_matrix(sample.inspected("list").host_from_user,
                    sample.inspected("nested").host_from_user);
}

TEST_CASE("An element that is not drawn says why") {
  const auto [content, words] = GENERATE(table<std::string_view, std::string_view>({
      {"<defs><circle id='e' r='5'/></defs>", "<defs>"},
      {"<g display='none'><circle id='e' r='5'/></g>", "display: none"},
      {"<switch><g/><circle id='e' r='5'/></switch>", "branch"},
      {"<circle id='e' r='5' systemLanguage='xx'/>", "systemLanguage"},
      {"<g transform='scale(0)'><circle id='e' r='5'/></g>", "inverted"},
      {"<circle id='e' r='5' opacity='0'/>", "opacity"},
      {"<circle id='e' r='5' visibility='hidden'/>", "visibility"},
      {"<circle id='e'/>", "no size"},
      {"<circle id='e' r='5' fill='none'/>", "fill"},
      {"<clipPath id='c'/><circle id='e' r='5' clip-path='url(#c)'/>", "clip path"},
      {"<circle id='e' r='5' cx='500'/>", "outside"},
  }));
  const std::string reason = Sample(square_svg(content)).inspected("e").why_not_drawn;
  CAPTURE(content, reason);
  CHECK(reason.find(words) != std::string::npos);
}

}  // namespace
}  // namespace panto::layout::testing
