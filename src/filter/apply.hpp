// The way into src/filter: a node's filters, worked out for one area of a grid of pixels.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "filter/plane.hpp"
#include "geometry/box.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// Transparent pixels to draw on.
struct Sheet {
  BitmapView pixels;
  /// From the filtered node's own space. Its scale is the grid's, or less for a wide blur.
  Matrix pixels_from_node;
};

/// Draws what filters read.
class Sources {
 public:
  Sources() = default;
  Sources(const Sources&) = delete;
  Sources& operator=(const Sources&) = delete;
  virtual ~Sources() = default;

  /// The filtered node's content, without its effects.
  virtual void draw_content(const Sheet& sheet) = 0;
  /// What lies behind the node, as `enable-background` gathers it.
  virtual void draw_background(const Sheet& sheet) = 0;
  /// A node whose parent space is the filtered node's own.
  virtual void draw_node(const scene::Node& node, const Sheet& sheet) = 0;
};

struct Request {
  /// Each reads the result of the one before.
  std::span<const std::shared_ptr<const scene::Filter>> filters;
  /// Only scales, by positive factors, and translates.
  Matrix grid_from_node;
  /// Holds all that `Sources::draw_content` can draw.
  PixelBox content;
  /// Where the content has one colour throughout, and only its alpha varies: that colour.
  std::optional<Color> content_color;
  /// The pixels wanted. A pixel's value does not depend on which others are asked for with it.
  PixelBox area;
};

/// The result in sRGB. Its box lies within `request.area`.
Plane<Pixel> apply(const Request& request, Sources& sources, Task& task);

}  // namespace panto::filter
