// Splitting a run of text into the pieces that HarfBuzz can shape in one go.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "text/font_list.hpp"
#include "text/harfbuzz.hpp"
#include "text/shaping.hpp"

namespace panto::text {

struct RunSegment {
  std::size_t start = 0;
  std::size_t end = 0;
  const ListedFont* font = nullptr;
  hb_script_t script = HB_SCRIPT_COMMON;
  bool upright = false;
  /// Whether it is set in smaller capitals, for want of the font's own.
  bool synthetic_caps = false;
};

/// Splits `text` from `start` on, in logical order. The style's fonts have a primary font.
std::vector<RunSegment> split_into_segments(std::u32string_view text, std::size_t start,
                                            const ShapingStyle& style, Task& task, Position where);

}  // namespace panto::text
