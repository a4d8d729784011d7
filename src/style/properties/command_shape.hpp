// The `shape()` function (CSS Shapes 2): a path whose points are lengths and percentages.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "geometry/path.hpp"
#include "style/properties/vocabulary.hpp"

namespace panto::style {

PANTO_KEYWORD_ENUM(ShapeVerb, move, line, hline, vline, curve, smooth, arc, close);

/// What a point is measured from: a segment's start or end, or the reference box's corner.
PANTO_KEYWORD_ENUM(ShapeAnchor, start, end, origin);

struct ShapePoint {
  LengthPair offset;
  ShapeAnchor anchor = ShapeAnchor::origin;

  bool operator==(const ShapePoint&) const = default;
};

struct ShapeArc {
  Length x_radius;
  /// Nothing for a circle.
  std::optional<Length> y_radius;
  Angle rotation;
  bool is_large = false;
  bool is_clockwise = false;

  bool operator==(const ShapeArc&) const = default;
};

struct ShapeCommand {
  ShapeVerb verb = ShapeVerb::close;
  /// `hline` and `vline` use one of its lengths.
  ShapePoint end;
  css::SpaceList<ShapePoint> controls;
  ShapeArc arc;

  bool operator==(const ShapeCommand&) const = default;
};

struct CommandShape {
  FillRule rule = FillRule::nonzero;
  LengthPair start;
  CommaList<ShapeCommand> commands;

  bool operator==(const CommandShape&) const = default;
};

/// What stands between the brackets.
std::optional<CommandShape> take_command_shape(Reader& in);
Path to_path(const CommandShape& shape, const Box& box);

std::string serialize(const ShapePoint& control);
std::string serialize(const ShapeCommand& command);
std::string serialize(const CommandShape& shape);

std::optional<ShapePoint> weighted_sum(const ShapePoint& one, double one_weight,
                                       const ShapePoint& other, double other_weight);
std::optional<ShapeCommand> weighted_sum(const ShapeCommand& one, double one_weight,
                                         const ShapeCommand& other, double other_weight);
std::optional<CommandShape> weighted_sum(const CommandShape& one, double one_weight,
                                         const CommandShape& other, double other_weight);

}  // namespace panto::style
