#include "layout/shaped_text/color_glyphs.hpp"

#include <algorithm>

#include "layout/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

bool paints_gradient(const text::GlyphPaint& paint) {
  Task task;
  const text::ColorGlyph glyph{.paint = paint, .bounds = {0, 0, 10, 10}};
  const scene::NodePtr node = ColorGlyphCache().node_of(glyph, {}, {}, task);
  return std::ranges::any_of(shapes_in(node), [](const scene::Shape* shape) {
    return shape->fill && !std::holds_alternative<Color>(shape->fill->paint.source);
  });
}

TEST_CASE("a glyph's gradient of no length is padded, but never repeated") {
  using enum text::ColorLine::Extend;
  const text::ColorLine::Extend extend = GENERATE(pad, repeat, reflect);
  const text::GlyphColor red{Color{1, 0, 0, 1}};
  const text::GlyphColor blue{Color{0, 0, 1, 1}};
  const text::ColorLine apart{extend, {{0, red}, {1, blue}}};
  const text::ColorLine together{extend, {{0.5, red}, {0.5, blue}}};
  const bool is_padded = extend == pad;
  CHECK(paints_gradient({text::SweepPaint{apart, {}, 0, 90}}));
  CHECK(paints_gradient({text::SweepPaint{apart, {}, 90, 90}}) == is_padded);
  CHECK(paints_gradient({text::SweepPaint{together, {}, 0, 90}}) == is_padded);
  CHECK(paints_gradient({text::LinearPaint{together, {}, {10, 0}}}) == is_padded);
  CHECK(paints_gradient({text::RadialPaint{together, {}, 0, {}, 10}}) == is_padded);
  CHECK_FALSE(paints_gradient({text::RadialPaint{apart, {}, 5, {}, 5}}));
}

}  // namespace
}  // namespace panto::layout::testing
