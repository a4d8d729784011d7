#include <algorithm>
#include <string>

#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

std::string html_label(std::string_view html) {
  return square_svg(concat("<foreignObject width='100' height='100' font-family='Liberation Sans'>",
                           "<div xmlns='http://www.w3.org/1999/xhtml'>\n", html,
                           "</div></foreignObject>"));
}

TEST_CASE("HTML outside the scope is left empty, with one warning") {
  Sample sample(html_label("<video>ab</video>"));
  CHECK(shapes_in(sample.scene().root).empty());
  const std::vector<Diagnostic> warnings = sample.warnings();
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].code == Code::unsupported);
  CHECK(warnings[0].line == 2);
}

TEST_CASE("an underline leaves a gap for each descender") {
  const auto [word, parts] = GENERATE(table<std::string, int>({{"aaa", 1}, {"apaqa", 3}}));
  const scene::Scene scene = Sample(html_label(concat("<u>", word, "</u>"))).scene();
  CHECK(std::ranges::count(shapes_in(scene.root).front()->path->verbs(), Verb::move) == parts);
}

TEST_CASE("boxes that measure their children can nest deeply") {
  const std::string style = GENERATE("display: flex", "display: flex; flex-direction: column",
                                     "display: table", "display: inline-block");
  CAPTURE(style);
  std::string html = "a";
  for (int depth = 0; depth < 60; ++depth) {
    html = concat("<div style='", style, "'>", html, "</div>");
  }
  Limits limits;
  limits.set(Limit::instances, 10'000);
  CHECK(shapes_in(Sample(html_label(html), limits).scene().root).size() == 1);
}

TEST_CASE("the slots of a table count against the limit on instances") {
  const std::string svg = html_label("<table><tr><td colspan='1000'/></tr></table>");
  Limits limits;
  limits.set(Limit::instances, 2100);
  CHECK_NOTHROW(Sample(svg, limits).scene());
  limits.set(Limit::instances, 2000);
  CHECK_THROWS_AS(Sample(svg, limits).scene(), Failure);
}

}  // namespace
}  // namespace panto::layout::testing
