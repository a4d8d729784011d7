// The walk over a scene that paints it.
#pragma once

#include <cstddef>

#include "paint/canvas.hpp"
#include "paint/coverage.hpp"
#include "paint/job.hpp"
#include "paint/place.hpp"
#include "paint/rasterizer.hpp"
#include "paint/stamps.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// Where paint goes, and how much of it.
struct Target {
  Canvas canvas;
  /// Lies within the canvas.
  Stencil stencil{canvas.area};
  /// Of an ancestor that needed no layer for it.
  float opacity = 1;
};

/// Belongs to one thread. Its canvases are no larger than a Rasterizer takes.
class Painter {
 public:
  explicit Painter(Job& job);

  /// A node with no ancestors, and its effects.
  void draw_top(const scene::Node& node, const Matrix& device_from_parent, const Setting& setting,
                const Target& target);
  /// Without the node's effects.
  void draw_content(const Place& place, const Target& target);
  /// The first `count` children of a group.
  void draw_children(const Place& place, std::size_t count, const Target& target);
  /// Narrows the stencil to what the node's masks let through.
  void apply_masks(const Place& place, Stencil& stencil);
  /// A paint of the shape at `place`.
  void draw_paint(const scene::PaintSource& source, float opacity, const Place& place,
                  const Coverage& coverage, const Canvas& canvas);

 private:
  void draw_node(const Place& place, const PixelBox& area, const Target& target);
  void draw_with_effects(const Place& place, Target target);
  Plane<Pixel> draw_apart(const Place& place, const PixelBox& area);
  void merge(const Plane<Pixel>& layer, BlendMode mode, const Target& target);
  Plane<Alpha> mask_alphas(const scene::Mask& mask, const Place& place, const PixelBox& area);

  void draw_shape(const scene::Shape& shape, const Place& place, const Target& target);
  void draw_stroke(const scene::Shape& shape, const Path& plain_path, const Place& place,
                   const Target& target);
  void draw_figure(const Figure& figure, const scene::PaintSource& source, float opacity,
                   const Place& place, const Target& target);
  void draw_image(const scene::Image& image, const Place& place, const Target& target);

  Job& job_;
  Task& task_;
  Rasterizer rasterizer_;
  Stamper stamper_;
};

}  // namespace panto::paint
