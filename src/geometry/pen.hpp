#pragma once

#include <cstdint>
#include <vector>

namespace panto {

enum class LineCap : std::uint8_t { butt, round, square };
enum class LineJoin : std::uint8_t { miter, miter_clip, round, bevel };

/// The geometry of a stroke, in the units of its path.
struct Pen {
  double width = 1;
  LineCap cap = LineCap::butt;
  LineJoin join = LineJoin::miter;
  double miter_limit = 4;
  /// Empty for a solid line; otherwise an even number of lengths, none negative, not all zero.
  std::vector<double> dashes;
  double dash_offset = 0;

  bool operator==(const Pen&) const = default;
};

}  // namespace panto
