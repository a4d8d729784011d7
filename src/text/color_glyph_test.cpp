#include "text/color_glyph.hpp"

#include "geometry/matrix.hpp"
#include "testing/catch.hpp"
#include "text/face.hpp"
#include "text/testing.hpp"

namespace panto::text::testing {
namespace {

constexpr Color palette_red{1, 0, 0, 1};
constexpr std::int64_t one_in_f2dot14 = 1 << 14;

std::optional<ColorGlyph> read_from_table(const std::string& colr, GlyphId id = 1) {
  Task task;
  const auto bytes =
      std::make_shared<const std::string>(to_truetype(with_colors(box_font_tables("Box"), colr)));
  return read_color_glyph(Font(std::make_shared<const Face>(FontFile(bytes, task), 0), {}), id);
}

}  // namespace

TEST_CASE("version 0 gives outlines in the colours of the palette and of the text") {
  const std::string table =
      u16({0, 1}) + u32({14, 20}) + u16({2}) + u16({1, 0, 2}) + u16({1, 0, 2, 0xffff});
  const ColorGlyph glyph = read_from_table(table).value();
  const std::vector<GlyphPaint>& layers = std::get<LayersPaint>(glyph.paint.content).layers;
  REQUIRE(layers.size() == 2);
  CHECK(std::get<GlyphColor>(layers[0].content).color == palette_red);
  CHECK_FALSE(std::get<GlyphColor>(layers[1].content).color);
  CHECK(glyph.uses_text_color);
  CHECK(glyph.bounds == Box{0, -200, 1000, 800});
  CHECK_FALSE(read_from_table(table, 2));
}

TEST_CASE("version 1 gives transformed outlines with gradients") {
  const std::string stops =
      u8({1}) + u16({2, one_in_f2dot14, 1, one_in_f2dot14, 0, 0, one_in_f2dot14 / 2});
  const std::string gradient = u8({4}) + u24({16}) + u16({0, 0, 100, 100, 0, 50}) + stops;
  const std::string outline = u8({10}) + u24({6}) + u16({2}) + gradient;
  const ColorGlyph glyph =
      read_from_table(color_table(u8({14}) + u24({8}) + u16({30, 0}) + outline)).value();
  CHECK(glyph.paint.parent_from_content == translation(30, 0));
  CHECK(glyph.bounds == Box{30, -200, 530, 800});

  const auto& linear =
      std::get<LinearPaint>(std::get<LayersPaint>(glyph.paint.content).layers.at(0).content);
  CHECK(linear.end == Point{100, 0});
  CHECK(linear.line.extend == ColorLine::Extend::repeat);
  REQUIRE(linear.line.stops.size() == 2);
  CHECK(linear.line.stops[0].color.color == palette_red);
  CHECK(linear.line.stops[0].color.opacity == 0.5);
}

TEST_CASE("a clip box cuts off the paint that reaches beyond it") {
  const auto clipped = [](const std::string& paint, const std::string& box) {
    std::string table = color_table(paint);
    table.replace(22, 4, u32({size_of(table)}));
    return read_from_table(table + u8({1}) + u32({1}) + u16({0, 2}) + u24({12}) + u8({1}) + box)
        .value();
  };
  const std::string solid = u8({2}) + u16({0, one_in_f2dot14});
  const std::string left_half = u8({10}) + u24({6}) + u16({2}) + solid;
  CHECK(clipped(solid, u16({10, 20, 30, 40})).bounds == Box{10, 20, 30, 40});
  CHECK(clipped(left_half, u16({10, 20, 30, 40})).bounds == Box{10, 20, 30, 40});
  CHECK(clipped(left_half, u16({0, -200, 1000, 800})).bounds == Box{0, -200, 500, 800});
}

TEST_CASE("a palette is chosen by the background that it suits") {
  Tables tables = box_font_tables("Box");
  tables["CPAL"] = u16({1, 1, 2, 2}) + u32({28}) + u16({0, 1}) + u32({36, 0, 0}) +
                   u8({0, 0, 255, 255, 255, 0, 0, 255}) + u32({0, 2});
  tables["COLR"] = color_table(u8({2}) + u16({0, one_in_f2dot14}));
  Task task;
  const auto face = std::make_shared<const Face>(
      FontFile(std::make_shared<const std::string>(to_truetype(tables)), task), 0);
  CHECK(face->palette_for(Palette::light) == 0);
  const Font dark(face, {.palette = face->palette_for(Palette::dark)});
  CHECK(std::get<GlyphColor>(read_color_glyph(dark, 1).value().paint.content).color ==
        Color{0, 0, 1, 1});
}

TEST_CASE("a paint that holds itself twice is cut off") {
  const std::string composite = u8({32}) + u24({8}) + u8({3}) + u24({8}) + u8({11}) + u16({1});
  CHECK(read_from_table(color_table(composite)).value().complexity < 210'000);
}

}  // namespace panto::text::testing
