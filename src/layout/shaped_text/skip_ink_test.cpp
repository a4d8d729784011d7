#include "layout/shaped_text/skip_ink.hpp"

#include <array>
#include <memory>

#include "geometry/shapes.hpp"
#include "testing/catch.hpp"

namespace panto::layout {
namespace {

TEST_CASE("Ink makes a gap once it reaches half a pixel into the line") {
  const auto [depth, pixel, parts] = GENERATE(
      table<double, double, std::size_t>({{0.4, 1, 1}, {0.6, 1, 2}, {0.4, 0.5, 2}, {0.6, 2, 1}}));
  const Box stem{10, -5, 12, 2 + depth};
  const text::Glyph glyph{.outline = std::make_shared<const Path>(rectangle_path(stem)),
                          .bounds = stem};
  const std::vector<LineInterval> intervals = intervals_clear_of(
      std::array{PlacedGlyph{&glyph}}, {}, {.top = 2, .thickness = 4}, 30, pixel);
  REQUIRE(intervals.size() == parts);
  // A gap is as much wider than the ink as the line is thick.
  CHECK(intervals.front().end == (parts == 2 ? 6 : 30));
  CHECK(intervals.back().start == (parts == 2 ? 16 : 0));
}

TEST_CASE("A gap in a thick line is at most 13 pixels wider than its ink") {
  const Box stem{40, -5, 42, 30};
  const text::Glyph glyph{.outline = std::make_shared<const Path>(rectangle_path(stem)),
                          .bounds = stem};
  CHECK(intervals_clear_of(std::array{PlacedGlyph{&glyph}}, {}, {.thickness = 20}, 99, 1)[0].end ==
        27);
}

}  // namespace
}  // namespace panto::layout
