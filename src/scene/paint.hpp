// What fills and strokes are painted with. "User space" is that of the shape being painted.
#pragma once

#include <cstdint>
#include <memory>
#include <variant>
#include <vector>

#include "base/compositing.hpp"
#include "geometry/box.hpp"
#include "panto/color.hpp"

namespace panto::scene {

struct Node;

struct GradientStop {
  double offset = 0;
  Color color;

  bool operator==(const GradientStop&) const = default;
};

enum class Spread : std::uint8_t { pad, reflect, repeat };

/// The two points differ.
struct LinearGeometry {
  Point start;
  Point end;

  bool operator==(const LinearGeometry&) const = default;
};

/// A cone from the focal circle, at offset 0, to the outer one, whose radius is positive.
struct RadialGeometry {
  Point center;
  double radius = 0;
  Point focus;
  double focal_radius = 0;

  bool operator==(const RadialGeometry&) const = default;
};

/// Angles about a centre, in turns from the x axis towards the y axis. Every point has one from 0
/// to 1, whatever the two below are.
struct SweepGeometry {
  Point center;
  /// At offset 0.
  double start = 0;
  /// From there to offset 1; not 0.
  double span = 1;

  bool operator==(const SweepGeometry&) const = default;
};

struct Gradient {
  std::variant<LinearGeometry, RadialGeometry, SweepGeometry> geometry;
  /// At least two, with offsets from 0 to 1 that never fall. Shared by all that use one element.
  std::shared_ptr<const std::vector<GradientStop>> stops;
  Spread spread = Spread::pad;
  ColorInterpolation interpolation = ColorInterpolation::srgb;
  /// Invertible.
  Matrix user_from_gradient;
};

struct Pattern {
  /// The tile runs from the origin of pattern space to here, and cuts the content.
  Size tile;
  /// Invertible.
  Matrix user_from_pattern;
  /// Its parent space is pattern space.
  std::shared_ptr<const Node> content;
};

using PaintSource =
    std::variant<Color, std::shared_ptr<const Gradient>, std::shared_ptr<const Pattern>>;

struct Paint {
  PaintSource source;
  float opacity = 1;
};

}  // namespace panto::scene
