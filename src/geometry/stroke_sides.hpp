// The second half of stroking: from the cross-sections of a pen to the edges that it leaves.
#pragma once

#include <cstdint>
#include <span>

#include "geometry/path.hpp"
#include "geometry/pen.hpp"

namespace panto {

/// How the pen turns where it stands: by its line join, or round, as it does within a curve.
enum class Turn : std::uint8_t { join, round };

/// A place where the pen stands across the path. From one to the next it sweeps a quadrilateral.
struct CrossSection {
  Point point;
  /// Unit vectors. SVG lays a subpath without length along the x axis.
  Point in{1, 0};
  Point out{1, 0};
  /// How far the path runs nearly straight on either side.
  double room_before = 0;
  double room_after = 0;
  Turn turn = Turn::join;
};

enum class Subpath : std::uint8_t { open, closed };

/// Appends one subpath's outline, in which every part winds the same way. The last cross-section of
/// a closed subpath stands on the first. The cross-sections are used up.
void trace_sides(std::span<CrossSection> sections, Subpath kind, const Pen& pen, double tolerance,
                 Path& outline);

}  // namespace panto
