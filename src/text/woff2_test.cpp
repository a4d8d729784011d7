#include "text/woff2.hpp"

#include "testing/catch.hpp"
#include "testing/failure_of.hpp"
#include "text/testing.hpp"

namespace panto::text::testing {
namespace {

/// An empty glyph, one with a step of each size, and a hinted composite of that one.
FontTables transformed_tables() {
  const std::string contours = u16({0, 1, -1});
  const std::string points = u8({6});
  const std::string flags = u8({3, 10, 0x80 | 43, 101, 123, 124});
  const std::string steps =
      u8({1, 2, 0x34, 5, 6, 0x12, 0x34, 0x56}) + u16({1000, 2000}) + u8({0, 255, 0});
  const std::string components = u16({0x102, 1}) + u8({7, 8});
  const std::string boxes = u8({0x20, 0, 0, 0}) + u16({1, 2, 3, 4});
  const std::string header =
      u16({0, 0, 3, 0}) + u32({size_of(contours), size_of(points), size_of(flags), size_of(steps),
                               size_of(components), size_of(boxes), 0});
  return {{make_tag("glyf"), header + contours + points + flags + steps + components + boxes},
          {make_tag("head"), std::string(54, '\0')},
          {make_tag("hhea"), std::string(34, '\0') + u16({2})},
          {make_tag("maxp"), u16({1, 0, 3})},
          {make_tag("hmtx"), u8({1}) + u16({500, 600, 9})}};
}

}  // namespace

TEST_CASE("transformed glyphs and metrics are restored") {
  FontTables tables = transformed_tables();
  restore_glyph_tables(tables);
  const std::string simple = u16({1, -429, -875, 571, 1125, 5, 0}) + u8({1, 1, 0, 1, 1, 1}) +
                             u16({0, -2, 20, 262, 291, -1000}) +
                             u16({257, 0, 21, -263, 1110, -2000});
  const std::string composite = u16({-1, 1, 2, 3, 4, 2, 1}) + u8({7, 8});
  CHECK(tables[make_tag("glyf")] == simple + composite);
  CHECK(tables[make_tag("loca")] == u32({0, 0, size_of(simple), size_of(simple + composite)}));

  restore_metrics_table(tables);
  CHECK(tables[make_tag("hmtx")] == u16({500, 0, 600, -429, 9}));
}

TEST_CASE("a transformed table that is cut short anywhere is refused") {
  const std::size_t whole = transformed_tables()[make_tag("glyf")].size();
  for (std::size_t size = 0; size < whole; ++size) {
    FontTables tables = transformed_tables();
    tables[make_tag("glyf")].resize(size);
    CHECK(panto::testing::failure_of([&] { restore_glyph_tables(tables); }) == Code::bad_font);
  }
}

}  // namespace panto::text::testing
