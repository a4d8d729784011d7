#pragma once

#include <memory>
#include <optional>
#include <span>

#include "geometry/box.hpp"
#include "panto/color.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// What is known of a node's content before it is drawn.
struct ContentFacts {
  /// Holds all of it.
  PixelBox area;
  /// Where it has one colour throughout, and only its alpha varies: that colour.
  std::optional<Color> color;
  /// Whether drawing it on a coarser grid gives the mean of the finer pixels. That holds for one
  /// smooth shape, but not where edges meet.
  bool scales_down = false;
};

struct Request {
  /// Each reads the result of the one before.
  std::span<const std::shared_ptr<const scene::Filter>> filters;
  /// Only scales, by positive factors, and translates.
  Matrix grid_from_node;
  ContentFacts content;
  /// The pixels wanted. A pixel's value does not depend on which others are asked for with it.
  PixelBox area;
};

}  // namespace panto::filter
