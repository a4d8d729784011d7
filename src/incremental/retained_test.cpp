// That work is really spared. `api/incremental_test.cpp` holds the results to a fresh render's.
#include "incremental/retained.hpp"

#include "layout/testing.hpp"
#include "style/rule_set.hpp"
#include "testing/catch.hpp"

namespace panto::incremental {
namespace {

using layout::testing::Sample;
using layout::testing::shapes_in;

std::string document_of(const std::string& content) {
  return R"(<svg xmlns="http://www.w3.org/2000/svg" width="400" height="100">)" + content +
         "</svg>";
}

scene::Scene scene_at(double seconds, RetainedScene& retained, Sample& sample) {
  return retained.lay_out(sample.main(), {.time = seconds}, sample.task())->scene;
}

/// For each shape, whether the later scene has the very node of the earlier one.
std::vector<bool> kept_shapes(const scene::Scene& earlier, const scene::Scene& later) {
  const std::vector<const scene::Shape*> before = shapes_in(earlier.root);
  std::vector<bool> kept;
  for (const scene::Shape* shape : shapes_in(later.root)) {
    kept.push_back(std::ranges::find(before, shape) != before.end());
  }
  return kept;
}

/// Nothing is really edited: only what is laid out again is of interest.
std::vector<bool> kept_after_edit(const std::string& content, std::string_view attribute) {
  Sample sample(document_of(content));
  RetainedScene retained;
  const scene::Scene first = scene_at(0, retained, sample);
  retained.note_edit({*sample.element("edited"), attribute},
                     sample.main().timeline().cascade().rules().rules());
  return kept_shapes(first, scene_at(0, retained, sample));
}

/// 60 dots in a row, of which the one at `index` vanishes after a second.
std::string row_of_dots(int index) {
  std::string content;
  for (int dot = 0; dot < 60; ++dot) {
    content += R"(<circle r="2.2" cy="9.37" cx=")" + std::to_string(6.13 * dot + 5) + R"(">)" +
               (dot == index ? R"(<set attributeName="display" to="none" begin="1s"/>)" : "") +
               "</circle>";
  }
  return content;
}

PixelBox repainted_between(const std::string& content, double from, double to) {
  Sample sample(document_of(content));
  RetainedScene scenes;
  RetainedPicture picture(400, 100);
  picture.show(scene_at(from, scenes, sample), {}, sample.task());
  const PixelBox repainted = picture.show(scene_at(to, scenes, sample), {}, sample.task());

  Bitmap fresh(400, 100);
  paint::paint_bitmap(sample.scene({.time = to}), {}, fresh.view(), sample.task());
  for (int y = 0; y < fresh.height(); ++y) {
    REQUIRE(std::ranges::equal(picture.pixels().row(y), fresh.row(y)));
  }
  return repainted;
}

}  // namespace

TEST_CASE("an edit lays out only what it can reach") {
  const std::string group = R"(<g id="edited"><circle r="1"/></g><circle r="2"/>)";
  CHECK(kept_after_edit(group, "transform") == std::vector{true, true});
  CHECK(kept_after_edit(group, "fill") == std::vector{false, true});
  CHECK(kept_after_edit(group, "id") == std::vector{false, false});
  CHECK(kept_after_edit("<style>[transform] * { fill: red }</style>" + group, "transform") ==
        std::vector{false, true});
  CHECK(kept_after_edit("<style>.a + * { fill: red }</style>" + group, "class") ==
        std::vector{false, false});
  CHECK(kept_after_edit(R"(<g id="edited"><circle r="1" style="opacity: inherit"/></g>)",
                        "opacity") == std::vector{false});
}

TEST_CASE("an edit reaches what reads the attribute through attr(), @scope or a style query") {
  const std::string group = R"(<g id="edited"><circle r="1"/></g><circle r="2"/>)";
  CHECK(kept_after_edit("<style>g { stroke-width: attr(opacity px, 1px) }</style>" + group,
                        "opacity") == std::vector{false, true});
  CHECK(kept_after_edit("<style>@scope ([transform]) { * { fill: red } }</style>" + group,
                        "transform") == std::vector{false, true});
  CHECK(kept_after_edit("<style>@scope (.a + *) { fill: red }</style>" + group, "class") ==
        std::vector{false, false});
  CHECK(kept_after_edit("<style>g { --o: attr(opacity type(*)) }"
                        "@container style(--o) { * { fill: red } }</style>" +
                            group,
                        "opacity") == std::vector{false, true});
}

TEST_CASE("an edit reaches an element through a chain of references") {
  CHECK(kept_after_edit(R"svg(<linearGradient id="a"><stop id="edited"/><stop/></linearGradient>
    <linearGradient id="b" href="#a"/>
    <circle r="1" fill="url(#b)"/><circle r="2"/><circle r="3" fill="url(#b)"/>)svg",
                        "offset") == std::vector{false, true, false});
}

TEST_CASE("an animation that holds still costs no layout") {
  Sample sample(document_of(R"svg(<style>@keyframes grow { to { r: 9px } }</style>
    <circle r="1" style="animation: grow 2s steps(2)"/><circle r="2"/>)svg"));
  RetainedScene retained;
  const scene::Scene first = scene_at(0, retained, sample);
  CHECK(scene_at(0.9, retained, sample).root == first.root);
  CHECK(kept_shapes(first, scene_at(1.1, retained, sample)) == std::vector{false, true});
}

TEST_CASE("calls for one view share a scene") {
  Sample sample(document_of(R"(<circle r="1"/>)"));
  Retained retained;
  const scene::Scene first = retained.lay_out(sample.main(), {}, sample.task());
  CHECK(retained.lay_out(sample.main(), {}, sample.task()).root == first.root);
  CHECK(retained.lay_out(sample.main(), {.viewport = Size{9, 9}}, sample.task()).root !=
        first.root);
}

TEST_CASE("only the places where a shape was and is are painted again") {
  const std::string content = R"(<rect width="400" height="100" fill="red"/>
    <rect x="20" y="30" width="10" height="10">
      <animate attributeName="x" to="60" dur="2s" fill="freeze"/></rect>)";
  // A pixel for edges that stray, and five for miters.
  CHECK(repainted_between(content, 0, 1) == PixelBox{14, 24, 56, 46});
  CHECK(repainted_between(content, 2, 3).is_empty());
}

TEST_CASE("a band is painted whole if a change alters which of its shapes are stamped") {
  CHECK(repainted_between(row_of_dots(55), 0, 2).width() < 20);
  CHECK(repainted_between(row_of_dots(3), 0, 2).width() == 400);
}

TEST_CASE("a filter that reads the background follows what lies behind it") {
  CHECK(repainted_between(R"svg(<g enable-background="new">
    <rect width="9" height="9"><set attributeName="fill" to="red" begin="1s"/></rect>
    <filter id="f" filterUnits="userSpaceOnUse"><feOffset in="BackgroundImage" dx="90"/></filter>
    <g filter="url(#f)"/></g>)svg",
                          0, 2)
            .width() == 400);
}

TEST_CASE("a filter brings in a change from outside the picture") {
  CHECK_FALSE(repainted_between(R"svg(<g enable-background="new">
    <rect x="-50" width="9" height="9"><set attributeName="fill" to="red" begin="1s"/></rect>
    <filter id="f" filterUnits="userSpaceOnUse" x="-99" width="300">
      <feOffset in="BackgroundImage" dx="90"/></filter><g filter="url(#f)"/></g>)svg",
                                0, 2)
                  .is_empty());
}

TEST_CASE("the long miter of a hairline comes and goes with it") {
  const std::string spike = R"(<path d="M10 49.5L100 50.5L10 51.5" fill="none" stroke-width=".05"
    stroke-miterlimit="100"><set attributeName="stroke" to="red" begin="1s"/></path>)";
  CHECK(repainted_between(spike, 0, 2).right == 400);
  CHECK(repainted_between(spike, 2, 0).right == 400);
}

}  // namespace panto::incremental
