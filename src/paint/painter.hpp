// The walk over a scene that paints it.
#pragma once

#include <cstddef>
#include <memory>

#include "paint/canvas.hpp"
#include "paint/coverage.hpp"
#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "paint/rasterizer.hpp"
#include "paint/stamp_log.hpp"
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

/// The painting of a band of which only a part is wanted.
struct BandRepair {
  /// What lies wholly outside it is passed over, which leaves the pixels there of no use.
  PixelBox damage;
  StampLog stamps;
};

/// Belongs to one thread. Its canvases are no larger than a Rasterizer takes.
class Painter {
 public:
  explicit Painter(Job& job);

  /// Holds for all that is drawn from now on. It may be null.
  void confine_to(BandRepair* repair) { repair_ = repair; }

  /// A node with no ancestors, and its effects.
  void draw_top(const scene::Node& node, const Matrix& device_from_parent,
                const PaintContext& context, const Target& target);
  /// Without the node's effects.
  void draw_content(const NodeInstance& instance, const Target& target);
  /// The first `count` children of a group.
  void draw_children(const NodeInstance& instance, std::size_t count, const Target& target);
  /// Narrows the stencil to what the node's masks let through.
  void apply_masks(const NodeInstance& instance, Stencil& stencil);
  /// A paint of the shape at `instance`.
  void draw_paint(const scene::PaintSource& source, float opacity, const NodeInstance& instance,
                  const Coverage& coverage, const Canvas& canvas);

 private:
  bool is_undamaged(const PixelBox& area) const;
  void draw_node(const NodeInstance& instance, const PixelBox& area, const Target& target);
  void draw_with_effects(const NodeInstance& instance, Target target);
  Plane<Pixel> draw_apart(const NodeInstance& instance, const PixelBox& area);
  void merge(const Plane<Pixel>& layer, BlendMode mode, const Target& target);
  Plane<Alpha> mask_alphas(const scene::Mask& mask, const NodeInstance& instance,
                           const PixelBox& area);

  void draw_shape(const scene::Shape& shape, const NodeInstance& instance, const Target& target);
  void draw_fill(const SharedFill& fill, const scene::Paint& paint, const NodeInstance& instance,
                 const Target& target);
  void draw_stroke(const scene::Shape& shape, const std::shared_ptr<const Path>& plain_path,
                   const NodeInstance& instance, const Target& target);
  void draw_styled_path(const StyledPath& styled, const scene::PaintSource& source, float opacity,
                        const NodeInstance& instance, const Target& target);
  void draw_covered(const Coverage& coverage, const scene::PaintSource& source, float opacity,
                    const NodeInstance& instance, const Target& target);
  void draw_image(const scene::Image& image, const NodeInstance& instance, const Target& target);
  void draw_projection(const scene::Projection& projection, const NodeInstance& instance,
                       const Target& target);

  Job& job_;
  Task& task_;
  Rasterizer rasterizer_;
  Stamper stamper_;
  BandRepair* repair_ = nullptr;
  /// Of the node that was reached last, which while a shape or an image is drawn is that one.
  PixelBox node_area_;
};

}  // namespace panto::paint
