// Draws glyphs of COLR version 1. Formats and modes have the numbers that OpenType gives them.
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "api/testing.hpp"
#include "text/testing.hpp"

namespace panto::testing {
namespace {
namespace colr {

using text::testing::size_of;
using text::testing::u16;
using text::testing::u24;
using text::testing::u32;
using text::testing::u8;

constexpr std::int64_t one = 1 << 14;
constexpr int red = 0;
constexpr int blue = 1;
constexpr int text_color = 0xffff;

enum class Extend : std::uint8_t { pad, repeat, reflect };

/// A paint whose one offset leads to `child`, which follows its other fields.
std::string paint(int format, const std::string& fields, const std::string& child) {
  return u8({format}) + u24({4 + size_of(fields)}) + fields + child;
}

std::string solid(int color) {
  return u8({2}) + u16({color, one});
}

std::string whole_cell(const std::string& fill) {
  return paint(10, u16({1}), fill);
}

std::string left_half(const std::string& fill) {
  return paint(10, u16({2}), fill);
}

std::string composite(const std::string& source, int mode, const std::string& backdrop) {
  return paint(32, u8({mode}) + u24({8 + size_of(source)}), source + backdrop);
}

/// A colour line that turns from red to blue at once, halfway.
std::string red_then_blue(Extend extend = Extend::pad) {
  return u8({static_cast<int>(extend)}) +
         u16({4, 0, red, one, one / 2, red, one, one / 2, blue, one, one, blue, one});
}

/// The glyph is 20 pixels wide, and its baseline is at y = 16.
Image draw(const std::string& root_paint, const std::string& sheet = "") {
  using namespace text::testing;
  const auto load_font = [&](std::string_view) -> std::optional<std::string> {
    return to_truetype(with_colors(box_font_tables("Box"), color_table(root_paint)));
  };
  const Document document = small_document(
      "<style>@font-face { font-family: Box; src: url(box.ttf) }" + sheet + R"(</style>
      <text y="16" font-family="Box" font-size="20" fill="lime" color="lime">A</text>)",
      {.resource_loader = load_font});
  return value_of(document.render());
}

/// The initial of the colour in each quarter of the glyph's width, or a dot where there is none.
std::string quarters(const std::string& root_paint, int y = 9) {
  const std::map<Rgba, char> initials{{clear_pixel, '.'},        {red_pixel, 'r'},
                                      {blue_pixel, 'b'},         {{0, 255, 0, 255}, 'l'},
                                      {{255, 0, 255, 255}, 'm'}, {{0, 0, 0, 255}, 'k'}};
  const Image image = draw(root_paint);
  std::string letters;
  for (const int x : {2, 7, 12, 17}) {
    const auto initial = initials.find(pixel_at(image, x, y));
    letters += initial == initials.end() ? '?' : initial->second;
  }
  return letters;
}

TEST_CASE("A colour glyph is filled from the palette or with the text's colour") {
  CHECK(quarters(left_half(solid(blue))) == "bb..");
  CHECK(quarters(whole_cell(solid(text_color))) == "llll");
}

TEST_CASE("@font-palette-values overrides the colours of its family") {
  const auto color_under = [](const std::string& family) {
    return pixel_at(draw(whole_cell(solid(red)),
                         "text { font-palette: --p } @font-palette-values --p { font-family: " +
                             family + "; base-palette: 9; override-colors: 1 lime, 0 blue }"),
                    2, 9);
  };
  CHECK(color_under("Other, box") == blue_pixel);
  CHECK(color_under("Other") == red_pixel);
}

TEST_CASE("A colour glyph's outline clips the paints inside it") {
  CHECK(quarters(left_half(paint(14, u16({250, 0}), whole_cell(solid(red))))) == ".r..");
}

TEST_CASE("A colour glyph's linear gradient is padded, repeated or reflected") {
  const auto over_the_left_half = [](Extend extend) {
    return whole_cell(paint(4, u16({0, 0, 500, 0, 0, 500}), red_then_blue(extend)));
  };
  CHECK(quarters(over_the_left_half(Extend::pad)) == "rbbb");
  CHECK(quarters(over_the_left_half(Extend::repeat)) == "rbrb");
  CHECK(quarters(over_the_left_half(Extend::reflect)) == "rbbr");
}

TEST_CASE("A colour glyph's radial gradient runs between two circles") {
  const std::string circles = u16({0, 325, 500, 0, 325, 1000});
  CHECK(quarters(whole_cell(paint(6, circles, red_then_blue()))) == "rrrb");
}

TEST_CASE("A colour glyph's sweep gradient runs anticlockwise from the x axis") {
  const std::string full_turn = whole_cell(paint(8, u16({500, 550, -one, one}), red_then_blue()));
  CHECK(quarters(full_turn, 1) == "rrrr");
  CHECK(quarters(full_turn, 8) == "bbbb");
}

TEST_CASE("A colour glyph's paints are transformed") {
  const std::string half = left_half(solid(red));
  CHECK(quarters(paint(14, u16({250, 0}), half)) == ".rr.");
  CHECK(quarters(paint(16, u16({one / 2, one}), half)) == "r...");
  CHECK(quarters(paint(18, u16({one / 2, one, 500, 300}), half)) == ".r..");
  CHECK(quarters(paint(26, u16({one, 500, 300}), half)) == "..rr");

  constexpr std::int64_t fixed_one = 1 << 16;
  const std::string affine = u32({fixed_one / 2, 0, 0, fixed_one, 750 * fixed_one, 0});
  CHECK(quarters(paint(12, u24({7 + size_of(half)}), half + affine)) == "...r");
}

TEST_CASE("A colour glyph's paints are composited and blended") {
  const std::string source = left_half(solid(red));
  const std::string backdrop = paint(14, u16({250, 0}), left_half(solid(blue)));
  const std::map<int, std::string> expected{
      {0, "...."},   // clear
      {1, "rr.."},   // source
      {2, ".bb."},   // destination
      {3, "rrb."},   // source over
      {4, "rbb."},   // destination over
      {5, ".r.."},   // source in
      {6, ".b.."},   // destination in
      {7, "r..."},   // source out
      {8, "..b."},   // destination out
      {9, ".rb."},   // source atop
      {10, "rb.."},  // destination atop
      {11, "r.b."},  // xor
      {12, "rmb."},  // plus
      {13, "rmb."},  // screen
      {23, "rkb."},  // multiply
  };
  for (const auto& [mode, colors] : expected) {
    INFO("mode " + std::to_string(mode));
    CHECK(quarters(composite(source, mode, backdrop)) == colors);
  }
}

}  // namespace colr
}  // namespace
}  // namespace panto::testing
