#include "pdf/cff.hpp"

#include <string>
#include <vector>

#include "geometry/matrix.hpp"
#include "geometry/path_data.hpp"
#include "testing/catch.hpp"

namespace panto::pdf {
namespace {

/// `data` is in glyph units, with y upwards.
std::vector<int> charstring_of(std::string_view data, int width, GlyphPrecision precision) {
  std::vector<int> bytes;
  for (const unsigned char byte :
       make_charstring(scaling(0.001, -0.001) * parse_path(data).value, width, precision)) {
    bytes.push_back(byte);
  }
  return bytes;
}

}  // namespace

// The operands are the examples of Technical Note 5176, table 4.
TEST_CASE("a charstring takes steps in the shortest form") {
  CHECK(charstring_of("M100 -100l1000 -1000l10000 -10000z", 0, GlyphPrecision::whole_units) ==
        std::vector{0x8b, 0xef, 0x27, 21, 0xfa, 0x7c, 0xfe, 0x7c, 0x1c, 0x27, 0x10, 0x1c, 0xd8,
                    0xf0, 5, 14});
}

TEST_CASE("only a large glyph keeps fractions of a unit") {
  CHECK(charstring_of("M.25 0h1", 0, GlyphPrecision::whole_units) ==
        std::vector{139, 139, 139, 21, 140, 139, 5, 14});
  CHECK(charstring_of("M.25 0h1", 0, GlyphPrecision::sixteenths) ==
        std::vector{139, 255, 0, 0, 0x40, 0, 139, 21, 140, 139, 5, 14});
}

TEST_CASE("no operator has more operands than a reader's stack holds") {
  std::string data = "M0 0";
  for (int step = 0; step < 25; ++step) {
    data += "h1";
  }
  const std::vector<int> bytes = charstring_of(data, 0, GlyphPrecision::whole_units);
  CHECK(std::vector(bytes.begin() + 4 + 48, bytes.end()) == std::vector{5, 140, 139, 5, 14});
}

TEST_CASE("an outline whose steps would overflow does not fit") {
  CHECK(fits_charstring(parse_path("M-16 0H16").value));
  CHECK_FALSE(fits_charstring(parse_path("M-17 0H17").value));
}

}  // namespace panto::pdf
