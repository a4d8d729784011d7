#pragma once

#include <functional>

#include "animation/sampler.hpp"
#include "layout/core/budget.hpp"
#include "layout/core/content.hpp"

namespace panto::layout {

/// Stands between one layout and the next: it gives back what has not changed, and is told all that
/// an element depends on beyond its own subtree and what it inherits. Elements are those of the
/// main document. `src/incremental` implements it.
class LayoutCache : public animation::StyleObserver {
 public:
  /// For an element that is laid out where it stands, and not through a reference.
  virtual RenderedElement find_or(const dom::Element& element, Budget& budget,
                                  const std::function<RenderedElement()>& lay_out) = 0;

  virtual void note_reference(const dom::Element& referrer, const dom::Element& target) = 0;
  /// Another document that is shown or referred to has an animation.
  virtual void note_animated_asset() = 0;
};

}  // namespace panto::layout
