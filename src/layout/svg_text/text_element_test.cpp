#include "layout/svg_text/text_element.hpp"

#include <algorithm>

#include "geometry/bounds.hpp"
#include "layout/testing.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::layout::testing {
namespace {

// Liberation Mono at 32 pixels.
constexpr double mono_advance = 1229.0 / 64;
constexpr double mono_ascent = 1705.0 / 64;
constexpr double mono_descent = 615.0 / 64;

std::string mono_svg(std::string_view content) {
  return square_svg(concat("<g font-family='Liberation Mono' font-size='32'>", content, "</g>"));
}

}  // namespace

TEST_CASE("a text and its parts are as large as their glyph cells") {
  Sample sample(
      mono_svg("<text id='all' x='10' y='40'>a<tspan id='part' dy='8'>bc</tspan></text>"));
  CHECK(sample.inspected("all").fill_box ==
        Box{10, 40 - mono_ascent, 10 + 3 * mono_advance, 48 + mono_descent});
  CHECK(sample.inspected("part").fill_box ==
        Box{10 + mono_advance, 48 - mono_ascent, 10 + 3 * mono_advance, 48 + mono_descent});
}

TEST_CASE("plainly filled glyphs share their outline, and stroked ones make one shape") {
  const scene::Scene filled = Sample(mono_svg("<text y='40'>a a</text>")).scene();
  const std::vector<const scene::Shape*> glyphs = shapes_in(filled.root);
  REQUIRE(glyphs.size() == 2);
  CHECK(glyphs[0]->path == glyphs[1]->path);
  CHECK(shapes_in(Sample(mono_svg("<text y='40' stroke='red'>a a</text>")).scene().root).size() ==
        1);
}

TEST_CASE("an underline leaves a gap for a descender") {
  const auto [word, parts] = GENERATE(table<std::string, long>({{"aaa", 1}, {"apa", 2}}));
  const scene::Scene scene =
      Sample(mono_svg("<text y='40' text-decoration='underline'>" + word + "</text>")).scene();
  const Path& line = *shapes_in(scene.root).at(0)->path;
  CHECK(std::ranges::count(line.verbs(), Verb::move) == parts);
  CHECK(fill_bounds(line).top == Approx(42));
  CHECK(fill_bounds(line).height() == Approx(3.2));
}

TEST_CASE("text that cannot be set as asked gets one warning") {
  const auto [content, code] = GENERATE(table<std::string, Code>({
      {"<text font-family='Nowhere'>a</text><text font-family='Nowhere'>b</text>",
       Code::missing_font},
      {"<text x='1 2 q'>a</text>", Code::invalid_value},
      {"<text><textPath href='#nothing'>a</textPath></text>", Code::broken_reference},
      {"<style>@font-face { font-family: A }</style>", Code::invalid_rule},
      {"<style>@font-face { font-family: A; src: url(data:,junk) }</style>"
       "<text font-family='A, serif'>a</text>",
       Code::bad_font},
  }));
  const std::vector<Diagnostic> warnings = Sample(mono_svg(content)).warnings();
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].code == code);
}

TEST_CASE("shadows count against the limit on glyphs") {
  const auto failure_with = [](std::uint64_t limit) {
    Limits limits;
    limits.set(Limit::glyphs, limit);
    return panto::testing::failure_of([&] {
      Sample(mono_svg("<text style='text-shadow: 1px 1px, 2px 2px'>abcd</text>"), limits).scene();
    });
  };
  CHECK(failure_with(12) == std::nullopt);
  CHECK(failure_with(11) == Code::limit_exceeded);
}

}  // namespace panto::layout::testing
