// A small font for formulas. The fonts of the tests have no MATH table that stretches anything.
#pragma once

#include <string>

#include "text/testing.hpp"

namespace panto::fuzz {

/// A MATH table in which glyph 1 has two sizes and an assembly, along both axes.
inline std::string stretching_table() {
  using text::testing::size_of;
  using text::testing::u16;
  std::string constants = u16({70, 50, 1300, 1500});
  for (int value = 0; value < 51; ++value) {
    constants += u16({100, 0});
  }
  constants += u16({60});
  const std::string coverage = u16({1, 1, 1});
  const std::string construction = u16({12, 2, 1, 1000, 2, 1500});
  const std::string assembly = u16({20, 0, 2, 2, 0, 100, 500, 0, 1, 100, 100, 1000, 1});
  const std::string variants = u16({50, 14, 14, 1, 1, 20, 20}) + coverage + construction + assembly;
  return u16({1, 0, 10, 0, 10 + size_of(constants)}) + constants + variants;
}

/// The box font with this MATH table, and with glyph 1 for every character but the space.
inline std::string math_font(const std::string& math_table) {
  using namespace text::testing;
  Tables tables = box_font_tables("Box");
  tables["cmap"] =
      u16({0, 1, 3, 10}) + u32({12}) + u16({13, 0}) + u32({40, 0, 2, ' ', ' ', 3, '!', 0x1ffff, 1});
  tables["MATH"] = math_table;
  return to_truetype(tables);
}

}  // namespace panto::fuzz
