// Small files that ask for many scene nodes must meet the limit on instances.
#include <cstdint>
#include <string>
#include <string_view>

#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

bool fits_in_instances(const std::string& svg, std::uint64_t instances) {
  Limits limits;
  limits.set(Limit::instances, instances);
  try {
    Sample(svg, limits).scene();
  } catch (const Failure& failure) {
    CHECK(failure.diagnostic().code == Code::limit_exceeded);
    return false;
  }
  return true;
}

std::string times_over(int count, std::string_view text) {
  std::string all;
  for (int index = 0; index < count; ++index) {
    all += text;
  }
  return all;
}

std::string styled_html(std::string_view css, std::string_view html) {
  return concat("<style>", css, "</style><foreignObject id='html' width='100' height='100'>",
                "<div xmlns='http://www.w3.org/1999/xhtml'>", html, "</div></foreignObject>");
}

/// It can stand unquoted in CSS, within an attribute.
std::string escaped_svg_url(std::string_view svg) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string url = "data:image/svg+xml,";
  for (const char c : svg) {
    if (is_letter(c) || is_digit(c)) {
      url += c;
    } else {
      url += {'%', digits[c / 16], digits[c % 16]};
    }
  }
  return url;
}

TEST_CASE("the waves of a decoration are counted", "[multiplication]") {
  const auto underlined = [](std::string_view pattern) {
    return square_svg(styled_html(
        concat("u { letter-spacing: 20000px; text-decoration: underline ", pattern, " }"),
        "<u>ab</u>"));
  };
  CHECK(fits_in_instances(underlined("solid"), 1000));
  CHECK_FALSE(fits_in_instances(underlined("wavy"), 1000));
}

TEST_CASE("a decoration is counted again for each shadow", "[multiplication]") {
  const std::string text =
      square_svg(styled_html(concat("* { text-shadow: 0 0", times_over(50, ", 1px 1px"), " }"),
                             times_over(10, "<u>") + "a" + times_over(10, "</u>")));
  CHECK(fits_in_instances(text, 20'000));
  CHECK_FALSE(fits_in_instances(text, 2000));
}

TEST_CASE("the stops of a CSS gradient are counted for each box", "[multiplication]") {
  const auto boxes = [](int stops) {
    return square_svg(styled_html(concat("p { height: 1px; background: linear-gradient(red",
                                         times_over(stops, ", blue"), ") }"),
                                  times_over(20, "<p/>")));
  };
  CHECK(fits_in_instances(boxes(2), 2000));
  CHECK_FALSE(fits_in_instances(boxes(1000), 2000));
}

TEST_CASE("the layers of a mask and the points of a clip are counted", "[multiplication]") {
  const auto [start, item, end] = GENERATE(table<std::string, std::string, std::string>({
      {"mask-image: linear-gradient(red, blue)", ", none", ""},
      {"clip-path: polygon(0 0", ", 9px 0, 0 9px", ")"},
  }));
  const std::string shapes = times_over(20, "<rect width='9' height='9'/>");
  const std::string rule = "<style>rect {" + start;
  CHECK(fits_in_instances(square_svg(concat(rule, item, end, "}</style>", shapes)), 2000));
  CHECK_FALSE(fits_in_instances(
      square_svg(concat(rule, times_over(500, item), end, "}</style>", shapes)), 2000));
}

TEST_CASE("a border image within a border image is counted for each part", "[multiplication]") {
  const auto nested = [](int levels) {
    std::string svg = square_svg("<rect width='100' height='100'/>");
    for (int level = 0; level < levels; ++level) {
      svg = concat("<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100' ",
                   "style='border-image: url(", escaped_svg_url(svg), ") 100% / 50%'/>");
    }
    return svg;
  };
  CHECK(fits_in_instances(nested(2), 100'000));
  CHECK_FALSE(fits_in_instances(nested(6), 100'000));
}

TEST_CASE("a backdrop is counted for each group around it", "[multiplication]") {
  const auto within_groups = [](int depth) {
    std::string uses;
    for (int index = 1; index <= 20; ++index) {
      uses += concat("<use href='#html' x='", std::to_string(200 * index), "'/>");
    }
    return square_svg(concat("<rect width='5000' height='100'/>",
                             styled_html("p { height: 9px; backdrop-filter: invert(1) }", "<p/>"),
                             times_over(depth, "<g transform='translate(1)'>"), uses,
                             times_over(depth, "</g>")));
  };
  CHECK(fits_in_instances(within_groups(1), 8000));
  CHECK_FALSE(fits_in_instances(within_groups(60), 8000));
}

}  // namespace
}  // namespace panto::layout::testing
