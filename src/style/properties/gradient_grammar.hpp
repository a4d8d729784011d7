// What the standard syntax of gradients and the prefixed ones share.
#pragma once

#include <optional>

#include "style/properties/gradient.hpp"

namespace panto::style {

using GradientShape = decltype(Gradient::shape);

PANTO_KEYWORD_ENUM(EndingShape, circle, ellipse);

// In gradient.cpp

/// As a step from the centre.
std::optional<Point> take_side_or_corner(Reader& in);
GradientShape direction_toward(Point step);
/// One length, two, or an extent for both axes.
std::optional<Radii> take_gradient_size(Reader& in);
/// Completes a gradient that has its shape.
std::optional<Gradient> take_color_stops(Reader& in, Gradient gradient);

// In gradient_prefixed.cpp

/// Of `-webkit-linear-gradient()` and its kin. `gradient` has the function's default shape.
std::optional<Gradient> take_prefixed_arguments(Reader& in, Gradient gradient);
/// Of `-webkit-gradient()`, as far as it runs along an axis or a diagonal.
std::optional<Gradient> take_legacy_arguments(Reader& in);

}  // namespace panto::style
