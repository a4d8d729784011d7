// Where markers go and which way they face (SVG 2, sections 9.5.1 and 11.6).
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "geometry/path.hpp"
#include "geometry/path_data.hpp"

namespace panto {

/// Directions are in degrees, clockwise from the x axis. The ends of an open subpath have one
/// only; those of a closed subpath have both.
struct Vertex {
  Point point;
  std::optional<double> incoming;
  std::optional<double> outgoing;

  /// For `orient="auto"`: the bisector of the two directions, or the only one, or 0.
  double direction() const;
};

/// One for the end of each command. The first takes marker-start and the last marker-end.
std::vector<Vertex> vertices_of(std::span<const PathCommand> commands);
/// For the basic shapes: one for the end of each verb.
std::vector<Vertex> vertices_of(const Path& path);

}  // namespace panto
