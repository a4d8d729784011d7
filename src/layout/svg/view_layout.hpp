#pragma once

#include "layout/core/view.hpp"
#include "layout/svg/scene_builder.hpp"

namespace panto::layout {

/// The initial viewport of a view (SVG 2, section 8.3).
struct InitialViewport {
  Size size;
  /// What the root's `width` and `height` come to.
  Size root_size;
  /// Whether the scene is cut down to what it paints, for want of a size of its own.
  bool crops = false;
};

InitialViewport initial_viewport(const MainDocument& document, const View& view, Task& task);

/// Owns all that laying out one view takes.
class ViewLayout {
 public:
  ViewLayout(const MainDocument& document, const View& view, Task& task,
             LayoutCache* cache = nullptr);

  const InitialViewport& viewport() const { return viewport_; }
  StyledElement root() { return style_root(documents_.main(), viewport_.root_size); }
  SceneBuilder& builder() { return builder_; }

  /// What the view shows, in host space.
  scene::NodePtr lay_out();
  /// The part of host space that becomes the scene. `shown` matters only where the viewport crops.
  Box canvas_for(const scene::NodePtr& shown) const;

 private:
  const dom::Element* only_;
  InitialViewport viewport_;
  Documents documents_;
  Budget budget_;
  ReferenceStack references_{budget_};
  SceneBuilder builder_{documents_, budget_, references_};
};

}  // namespace panto::layout
