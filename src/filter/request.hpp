#pragma once

#include <memory>
#include <optional>
#include <span>

#include "base/bitmap.hpp"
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

/// Transparent pixels to draw on, which stand for `area` of a grid.
struct Offscreen {
  BitmapView pixels;
  PixelBox area;
  /// The request's own, or a coarser one for a wide blur.
  Matrix grid_from_node;
};

/// Draws what filters read.
class Sources {
 public:
  Sources() = default;
  Sources(const Sources&) = delete;
  Sources& operator=(const Sources&) = delete;
  virtual ~Sources() = default;

  /// The filtered node's content, without its effects.
  virtual void draw_content(const Offscreen& offscreen) = 0;
  /// What lies behind the node, as `enable-background` gathers it.
  virtual void draw_background(const Offscreen& offscreen) = 0;
  /// A node whose parent space is the filtered node's own.
  virtual void draw_node(const scene::Node& node, const Offscreen& offscreen) = 0;
};

}  // namespace panto::filter
