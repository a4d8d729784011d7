#include <string>
#include <string_view>
#include <vector>

#include "geometry/bounds.hpp"
#include "layout/box_paint/borders.hpp"
#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

std::string decorated_html(std::string_view html) {
  return square_svg(concat("<foreignObject width='100' height='100' font-family='Liberation Sans'>",
                           "<div xmlns='http://www.w3.org/1999/xhtml'>", html,
                           "</div></foreignObject>"));
}

TEST_CASE("dashes are spaced to fill an open line and a joined one") {
  const Border dashed{5, style::BorderStyle::dashed};
  CHECK(broken_pen(dashed, 58, LineEnds::open).dashes == std::vector<double>{10, 6});
  CHECK(broken_pen(dashed, 58, LineEnds::joined).dashes == std::vector<double>{10, 4.5});
}

TEST_CASE("a spread keeps a sharp corner nearly sharp, and a circle round") {
  const Box box{0, 0, 20, 20};
  const auto spread_radius = [&](double radius) {
    const RoundedBox shape{box, CornerRadii::all({radius, radius})};
    return shape.spread_by(all_around(20)).radii.top_left.width;
  };
  CHECK(spread_radius(0) == 0);
  CHECK(spread_radius(5) == Approx(5 + 20 * (1 - 0.421875 * 0.875)));
  CHECK(spread_radius(10) == 30);
}

TEST_CASE("an inner corner stays concentric with the outer one where it does not fit") {
  const RoundedBox outer{{0, 0, 100, 100}, {.top_left = {100, 100}}};
  // The curve about (100, 100) meets the inner right edge at 100 - sqrt(100² - 60²).
  const Box inner = fill_bounds(outer.inset_by({.right = 60}).path());
  CHECK(inner.top == Approx(20).margin(0.1));
  CHECK(inner.right == Approx(40));
}

TEST_CASE("a line through text and one over it lie on Chromium's pixels") {
  // At 20 pixels the ascent is 18 and a line is 2 thick.
  const auto [line, top] =
      GENERATE(table<std::string, double>({{"overline", 8}, {"line-through", 21}}));
  const scene::Scene scene =
      Sample(decorated_html(concat("<div style='margin-top: 10px; font-size: 20px; line-height: ",
                                   "22px; text-decoration: ", line, "'>&#160;</div>")))
          .scene();
  const Box band = fill_bounds(*shapes_in(scene.root).at(0)->path);
  CHECK(band.top == top);
  CHECK(band.height() == 2);
}

TEST_CASE("backdrops that lie over each other count against the limit on instances") {
  std::string html;
  for (int count = 0; count < 100; ++count) {
    html += "<div style='position: absolute; inset: 0; background: #0001; backdrop-filter: ";
    html += "blur(1px)'/>";
  }
  Limits limits;
  limits.set(Limit::instances, 100'000);
  CHECK_NOTHROW(Sample(decorated_html(html), limits).scene());
  limits.set(Limit::instances, 10'000);
  CHECK_THROWS_AS(Sample(decorated_html(html), limits).scene(), Failure);
}

}  // namespace
}  // namespace panto::layout::testing
