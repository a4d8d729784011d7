// The way into src/filter: a node's filters, worked out for one area of a grid of pixels.
#pragma once

#include <cstdint>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "filter/plane.hpp"
#include "filter/request.hpp"
#include "geometry/box.hpp"
#include "scene/filter.hpp"

namespace panto::filter {

/// Transparent pixels to draw on, which stand for `area` of a grid.
struct Sheet {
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
  virtual void draw_content(const Sheet& sheet) = 0;
  /// What lies behind the node, as `enable-background` gathers it.
  virtual void draw_background(const Sheet& sheet) = 0;
  /// A node whose parent space is the filtered node's own.
  virtual void draw_node(const scene::Node& node, const Sheet& sheet) = 0;
};

/// What `apply` spends from Limit::filter_work.
std::uint64_t work_of(const Request& request);

/// The result in sRGB. Its box lies within `request.area`.
Plane<Pixel> apply(const Request& request, Sources& sources, Task& task);

}  // namespace panto::filter
