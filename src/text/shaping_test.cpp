#include "text/shaping.hpp"

#include "testing/catch.hpp"
#include "testing/failure_of.hpp"
#include "text/segments.hpp"
#include "text/testing.hpp"

namespace panto::text::testing {
namespace {

struct Typesetter {
  explicit Typesetter(const char* family = "DejaVu Sans")
      : style{.fonts = &fonts.select({.families = {{family}}}, task), .size = 2048} {}

  std::vector<ShapedGlyph> set(std::u32string_view text, Direction direction = Direction::ltr) {
    return shape(text, 0, text.size(), direction, style, task);
  }
  double width(std::u32string_view text, Direction direction = Direction::ltr) {
    double sum = 0;
    for (const ShapedGlyph& glyph : set(text, direction)) {
      sum += glyph.advance;
    }
    return sum;
  }
  std::vector<std::uint32_t> clusters(std::u32string_view text,
                                      Direction direction = Direction::ltr) {
    std::vector<std::uint32_t> starts;
    for (const ShapedGlyph& glyph : set(text, direction)) {
      starts.push_back(glyph.cluster);
    }
    return starts;
  }

  Task task;
  FontSet fonts{test_fonts(), {}, {}};
  ShapingStyle style;
};

using Clusters = std::vector<std::uint32_t>;

}  // namespace

TEST_CASE("full-width punctuation loses the blank that faces its like") {
  // The two brackets fill the em, and the full stop its left half.
  Tables tables = box_font_tables("Box");
  tables["cmap"] = u16({0, 1, 3, 10}) + u32({12}) + u16({12, 0}) +
                   u32({64, 0, 4, 'A', 'A', 1, U'。', U'。', 2, U'「', U'「', 1, U'」', U'」', 1});
  const bool has_half_widths = GENERATE(true, false);
  if (has_half_widths) {
    tables["GPOS"] = u16({1, 0, 0, 10, 0, 1}) + "halt" + u16({8, 0, 0});
  }
  Task task;
  const FontSet fonts(library_of({to_truetype(tables)}), {}, {});
  const ShapingStyle style{.fonts = &fonts.select({.families = {{"Box"}}}, task), .size = 10};
  std::vector<double> advances;
  std::vector<double> offsets;
  for (const ShapedGlyph& glyph : shape(U"「A」。「「A」", 0, 8, Direction::ltr, style, task)) {
    advances.push_back(glyph.advance);
    offsets.push_back(glyph.offset.x);
  }
  const double blank = has_half_widths ? 5 : 0;
  CHECK(advances == std::vector<double>{10, 10, 10 - blank, 10, 10 - blank, 10 - blank, 10, 10});
  CHECK(offsets == std::vector<double>{0, 0, 0, 0, -blank, -blank, 0, 0});
}

TEST_CASE("the whole language tag chooses a font's language system") {
  // In polytonic Greek alone, `locl` puts glyph 2 in place of glyph 1.
  const std::string scripts =
      u16({1}) + "DFLT" + u16({8, 0, 1}) + "PGR " + u16({10, 0, 0xffff, 1, 0});
  const std::string features = u16({1}) + "locl" + u16({8, 0, 1, 0});
  const std::string lookups = u16({1, 4, 1, 0, 1, 8, 1, 6, 1, 1, 1, 1});
  Tables tables = box_font_tables("Box");
  tables["GSUB"] =
      u16({1, 0, 10, 10 + size_of(scripts), 10 + size_of(scripts) + size_of(features)}) + scripts +
      features + lookups;
  const auto [language, id] =
      GENERATE(table<std::string, GlyphId>({{"el", 1}, {"el-polyton", 2}, {"el-GR-polyton", 2}}));
  Task task;
  const FontSet fonts(library_of({to_truetype(tables)}), {}, {});
  const ShapingStyle style{.fonts = &fonts.select({.families = {{"Box"}}}, task),
                           .language = language};
  CHECK(shape(U"A", 0, 1, Direction::ltr, style, task).at(0).id == id);
}

TEST_CASE("advances are not rounded, whatever the size") {
  Typesetter liberation("Liberation Sans");
  CHECK(liberation.width(U"H") == 1479);
  liberation.style.size = 0.5;
  CHECK(liberation.width(U"H") == 1479.0 / 4096);
}

TEST_CASE("kerning and ligatures are on until a feature turns them off") {
  Typesetter dejavu;
  const double unkerned = dejavu.width(U"A") + dejavu.width(U"V");
  CHECK(dejavu.width(U"AV") < unkerned);
  CHECK(dejavu.clusters(U"fit") == Clusters{0, 2});
  dejavu.style.features = {{make_tag("kern"), 0}, {make_tag("liga"), 0}};
  CHECK(dejavu.width(U"AV") == unkerned);
  CHECK(dejavu.clusters(U"fit") == Clusters{0, 1, 2});
}

TEST_CASE("spacing follows each visible cluster, parts ligatures and leaves joined letters alone") {
  Typesetter dejavu;
  const double latin = dejavu.width(U"x\u0301 \u200bx");
  const double arabic = dejavu.width(U"سلم", Direction::rtl);
  dejavu.style.letter_spacing = 10;
  dejavu.style.word_spacing = 1;
  CHECK(dejavu.width(U"x\u0301 \u200bx") == latin + 31);
  CHECK(dejavu.width(U"سلم", Direction::rtl) == arabic);
  CHECK(dejavu.clusters(U"fi") == Clusters{0, 1});
}

TEST_CASE("right-to-left text comes from left to right, across fonts") {
  CHECK(Typesetter("Liberation Sans").clusters(U"אב ג", Direction::rtl) == Clusters{3, 2, 1, 0});
}

TEST_CASE("a letter joins its neighbours outside the run") {
  Typesetter dejavu;
  const GlyphId medial = dejavu.set(U"ببب", Direction::rtl)[1].id;
  CHECK(medial != dejavu.set(U"ب", Direction::rtl)[0].id);
  CHECK(shape(U"ببب", 1, 2, Direction::rtl, dejavu.style, dejavu.task)[0].id == medial);
}

TEST_CASE("an emoji sequence is one picture") {
  Typesetter dejavu("Liberation Sans");
  const std::vector<ShapedGlyph> glyphs = dejavu.set(U"\U0001f3f3\ufe0f\u200d\U0001f308");
  REQUIRE(glyphs.size() == 1);
  CHECK(glyphs[0].font->glyph(glyphs[0].id).color != nullptr);
}

TEST_CASE("small capitals are made from capitals where the font has none") {
  Typesetter liberation("Liberation Sans");
  const double capitals = liberation.width(U"SS");
  liberation.style.caps = Caps::small;
  CHECK(liberation.width(U"SS") == capitals);
  CHECK(liberation.width(U"ß") == Approx(0.7 * capitals));
  CHECK(liberation.clusters(U"Aßa") == Clusters{0, 1, 1, 2});
}

TEST_CASE("upright glyphs are centred on the line and advance by the font's height") {
  Typesetter liberation("Liberation Sans");
  liberation.style.orientation = Orientation::mixed;
  CHECK_FALSE(liberation.set(U"H")[0].upright);
  liberation.style.orientation = Orientation::upright;
  const ShapedGlyph glyph = liberation.set(U"H")[0];
  CHECK(glyph.upright);
  CHECK(glyph.advance == 1854 + 434);
  CHECK(glyph.offset.x == 1854);
  CHECK(glyph.offset.y == Approx(1479 / 2.0).margin(0.5));
}

TEST_CASE("missing characters get one warning, and controls none") {
  Typesetter dejavu;
  CHECK(dejavu.width(U"\u0001a\u202b\u0085") == dejavu.width(U"a"));
  CHECK(warning_codes(dejavu.task).empty());
  CHECK(dejavu.set(U"漢字")[1].id == 0);
  REQUIRE(warning_codes(dejavu.task) == std::vector{Code::missing_font});
  CHECK(first_warning_has(dejavu.task, "U+6F22"));
}

TEST_CASE("glyphs count against their limit") {
  const Typesetter dejavu;
  Limits limits;
  limits.set(Limit::glyphs, 5);
  Task task({.limits = limits});
  CHECK(shape(U"abcde", 0, 5, Direction::ltr, dejavu.style, task).size() == 5);
  CHECK(panto::testing::failure_of([&] {
          shape(U"f", 0, 1, Direction::ltr, dejavu.style, task);
        }) == Code::limit_exceeded);
}

TEST_CASE("a long run is shaped in parts, which end after a word if they can") {
  const auto segment_ends = [](const std::u32string& text) {
    Typesetter typesetter;
    std::vector<std::size_t> ends;
    for (const RunSegment& segment :
         split_into_segments(text, 0, typesetter.style, typesetter.task, {})) {
      ends.push_back(segment.end);
    }
    return ends;
  };
  using Ends = std::vector<std::size_t>;
  CHECK(segment_ends(U"a " + std::u32string(5000, U'a') + U" a") == Ends{5003, 5004});
  CHECK(segment_ends(U"a" + std::u32string(9999, U'\u0301')) == Ends{8192, 10'000});
  CHECK(segment_ends(U"a" + std::u32string(9999, U'\u200b')) == Ends{8192, 10'000});
}

}  // namespace panto::text::testing
