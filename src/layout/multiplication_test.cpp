// Small files that ask for many scene nodes or for much reading must meet the limit on instances.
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

/// Of the element with the id "e". No two have the same style, and so they share no nodes.
std::string differing_instances(int count, std::string_view definitions) {
  std::string svg = concat("<defs>", definitions, "</defs>");
  for (int index = 0; index < count; ++index) {
    svg += concat("<use href='#e' color='rgb(", std::to_string(index), " 0 0)'/>");
  }
  return svg;
}

/// A document in which something is repeated, between its two other parts.
struct Padded {
  std::string start;
  std::string item;
  std::string end;

  std::string with(int count) const { return start + times_over(count, item) + end; }
};

TEST_CASE("a long declaration is counted for each element that it reaches", "[multiplication]") {
  const Padded declaration = GENERATE(values<Padded>({
      {"stroke: red; stroke-dasharray:", " 1", ""},
      {"transform:", " scale(1)", ""},
      {"offset-path: path('M0 0", "h1", "')"},
      {"offset-path: path('M0 0", "                ", "h1')"},
      {"font-family: ", "abcdefghijklmnop", ""},
      {"fill: url(#", "abcdefghijklmnop", ") red"},
  }));
  CAPTURE(declaration.start);
  const auto document = [&](int count) {
    return square_svg(concat("<style>text {", declaration.with(count), "}</style>",
                             times_over(50, "<text>a</text>")));
  };
  CHECK(fits_in_instances(document(1), 2000));
  CHECK_FALSE(fits_in_instances(document(500), 2000));
}

TEST_CASE("what each instance reads anew is counted, though it draws nothing", "[multiplication]") {
  const std::string spaces(16, ' ');
  const std::string html = "<foreignObject id='e' width='9' height='9'>";
  const Padded definition = GENERATE_COPY(values<Padded>({
      {"<g id='e'>", "<desc/>", "</g>"},
      {"<switch id='e'>", "<desc/>", "</switch>"},
      {"<g id='e'>", "<g display='none'/>", "</g>"},
      {"<g id='e' systemLanguage='", spaces, "'/>"},
      {"<text id='e' dx='", spaces, "1'>a</text>"},
      {"<path id='e' marker-end='url(#m)' d='M0 0", spaces, "h1'/>"},
      {html, spaces, "</foreignObject>"},
      {html, "<desc/>", "</foreignObject>"},
  }));
  CAPTURE(definition.start, definition.item);
  CHECK(fits_in_instances(square_svg(differing_instances(50, definition.with(1))), 5000));
  CHECK_FALSE(fits_in_instances(square_svg(differing_instances(50, definition.with(1000))), 5000));
}

TEST_CASE("instances that share their nodes pay once for reading", "[multiplication]") {
  CHECK(fits_in_instances(square_svg(concat("<g id='e'>", times_over(1000, "<desc/>"), "</g>",
                                            times_over(50, "<use href='#e'/>"))),
                          500));
}

TEST_CASE("shapes with the same source share their points", "[multiplication]") {
  const std::string content =
      GENERATE(differing_instances(2, "<polygon id='e' points='0 0 9 0 0 9'/>"),
               "<style>path { d: path('M0 0h9v9z') }</style><path/><path/>");
  const scene::Scene scene = Sample(square_svg(content)).scene();
  const std::vector<const scene::Shape*> shapes = shapes_in(scene.root);
  REQUIRE(shapes.size() == 2);
  CHECK(shapes[0]->path == shapes[1]->path);
}

TEST_CASE("the characters of a text are counted for each span that fits or turns them",
          "[multiplication]") {
  const std::string span = GENERATE("<tspan textLength='9'>", "<tspan rotate='9'>");
  const auto nested = [&](int depth) {
    return square_svg(concat("<text>", times_over(depth, span), times_over(400, "a"),
                             times_over(depth, "</tspan>"), "</text>"));
  };
  CHECK(fits_in_instances(nested(1), 1000));
  CHECK_FALSE(fits_in_instances(nested(30), 1000));
}

TEST_CASE("the name of a counter is counted for each container that copies it",
          "[multiplication]") {
  const auto containers = [](int length) {
    return square_svg(styled_html(
        concat("div { counter-reset: ", times_over(length, "a"), " } p { container-type: size }"),
        times_over(20, "<p/>")));
  };
  CHECK(fits_in_instances(containers(1), 2000));
  CHECK_FALSE(fits_in_instances(containers(2000), 2000));
}

TEST_CASE("the layers of the root's background are counted", "[multiplication]") {
  const auto layers = [](int count) {
    return square_svg(
        concat("<style>svg { background-image: none", times_over(count, ", none"), " }</style>"));
  };
  CHECK(fits_in_instances(layers(1), 100));
  CHECK_FALSE(fits_in_instances(layers(20), 100));
}

TEST_CASE("too many stops of a CSS gradient are reported at their element", "[multiplication]") {
  Limits limits;
  limits.set(Limit::instances, 100);
  Sample sample(square_svg(concat("\n<rect width='9' height='9' style='mask: linear-gradient(red",
                                  times_over(1000, ", blue"), ")'/>")),
                limits);
  try {
    sample.scene();
    FAIL("the limit was not met");
  } catch (const Failure& failure) {
    CHECK(failure.diagnostic().line == 2);
  }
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
