// The gradients of CSS Images 3 and 4.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "css/values/color_space.hpp"
#include "style/properties/path_operation.hpp"
#include "style/properties/vocabulary.hpp"

namespace panto::style {

struct ColorStop {
  /// Nothing for a hint, which says where the colours on either side are mixed half and half.
  std::optional<css::Color> color;
  std::optional<Length> position;

  bool operator==(const ColorStop&) const = default;
};

struct LinearDirection {
  /// Clockwise from straight up.
  Angle angle{180};
  /// Whether the angle only names a corner, as it would in a square.
  bool to_corner = false;

  bool operator==(const LinearDirection&) const = default;
};

struct RadialShape {
  Radii radii;
  LengthPair center;

  bool operator==(const RadialShape&) const = default;
};

/// The positions of its stops are percentages of a turn.
struct ConicShape {
  /// Clockwise from straight up.
  Angle from;
  LengthPair center;

  bool operator==(const ConicShape&) const = default;
};

struct Gradient {
  std::variant<LinearDirection, RadialShape, ConicShape> shape;
  CommaList<ColorStop> stops;
  std::optional<css::MixingMethod> method;
  bool repeats = false;

  bool operator==(const Gradient&) const = default;
};

/// A gradient in a space of its own. There a linear one runs along the x axis from 0 to 1, a radial
/// one from `start` to 1 away from the origin, and a conic one over `span` turns from `start`.
struct ResolvedGradient {
  struct Stop {
    double offset = 0;
    Color color;
  };

  bool repeats = false;
  double start = 0;
  double span = 1;
  /// Invertible.
  Matrix user_from_gradient;
  /// At least two, from 0 to 1. Enough are added that mixing them in sRGB, without premultiplying,
  /// looks as CSS asks.
  std::vector<Stop> stops;
};

/// `box` is the image's; `current` is the element's `color`.
ResolvedGradient resolve_gradient(const Gradient& gradient, const Box& box, Color current);

std::optional<Gradient> take_gradient(Reader& in);

std::string serialize(const ColorStop& stop);
std::string serialize(const Gradient& gradient);

}  // namespace panto::style
