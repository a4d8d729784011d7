// Clips to stencils.
#pragma once

#include <span>

#include "paint/coverage.hpp"
#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "paint/rasterizer.hpp"
#include "scene/effects.hpp"

namespace panto::paint {

/// A box around all that a node draws through its own clips, which are needed within `area`.
Box content_to_clip(const NodeInstance& instance, const PixelBox& area);

/// Whether it is just an upright rectangle around `content`.
bool costs_nothing(const scene::Clip& clip, const Matrix& device_from_node, const Box& content);

/// Narrows stencils for one node.
class Clipper {
 public:
  /// `content` holds all that will be drawn through them: a rectangle around that costs nothing.
  Clipper(const Box& content, Reuse reuse, Rasterizer& rasterizer, Job& job)
      : content_(content), reuse_(reuse), rasterizer_(rasterizer), job_(job) {}

  void clip_to(const StyledPath& styled, Stencil& stencil);
  void clip_to(std::span<const scene::Clip> clips, const Matrix& device_from_node,
               Stencil& stencil);

 private:
  void clip_to_shape(const scene::ClipShape& shape, const Matrix& device_from_node,
                     Stencil& stencil);
  void clip_to_union(const scene::Clip& clip, const Matrix& device_from_node, Stencil& stencil);

  Box content_;
  Reuse reuse_;
  Rasterizer& rasterizer_;
  Job& job_;
};

}  // namespace panto::paint
