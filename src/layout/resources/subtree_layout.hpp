#pragma once

#include "layout/coordinates/viewport.hpp"
#include "layout/core/content.hpp"

namespace panto::layout {

/// The way back to the walk over elements, for what holds elements of its own. `src/layout/svg`
/// implements it. A caller has checked that the reference at `where` closes no cycle.
class SubtreeLayout {
 public:
  virtual ~SubtreeLayout() = default;

  /// The element that a `use` or an `feImage` refers to.
  virtual RenderedElement lay_out_instance(const StyledElement& root, Position where) = 0;
  /// The children of a `pattern`, `mask`, `clipPath` or `marker`.
  virtual scene::NodePtr lay_out_resource(const StyledElement& resource, Position where) = 0;
  /// The children of an `svg` or `symbol`, in its user space.
  virtual Content lay_out_in_viewport(const StyledElement& styled, const Viewport& viewport) = 0;
  /// The root of an SVG image, which has documents of its own.
  virtual scene::NodePtr lay_out_image_root(const StyledElement& root) = 0;
};

}  // namespace panto::layout
