// Arcs and the basic shapes as paths, starting and turning as SVG 2's chapter 10 says.
#pragma once

#include <optional>
#include <span>

#include "geometry/path.hpp"

namespace panto {

/// The arguments of the A command.
struct Arc {
  Size radii;
  /// Of the ellipse's x axis, in degrees.
  double rotation = 0;
  bool large = false;
  bool clockwise = false;
  Point end;
};

/// Draws on from the current point, correcting the radii as SVG 2's appendix B.2 says. An arc that
/// ends where it starts is a line of no length, so that it gets its caps.
void append_arc(Path& path, const Arc& arc);

struct CornerRadii {
  Size top_left;
  Size top_right;
  Size bottom_right;
  Size bottom_left;

  static constexpr CornerRadii all(Size radii) { return {radii, radii, radii, radii}; }
};

Path rectangle_path(const Box& box);
/// Radii that would overlap are all reduced by one factor, as for CSS's `border-radius`. (SVG's
/// `rect` clamps each axis by itself, before it comes here.) A corner with a zero radius is square.
Path rounded_rectangle_path(const Box& box, const CornerRadii& radii);
Path ellipse_path(Point center, Size radii);
Path polyline_path(std::span<const Point> points);
Path polygon_path(std::span<const Point> points);

/// The box that `path` goes around, if it is one upright rectangle and nothing else.
std::optional<Box> as_rectangle(const Path& path);

}  // namespace panto
