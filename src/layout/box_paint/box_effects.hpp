// What is done to a CSS box as a whole, but for its transform.
#pragma once

#include "layout/formatting/fragment.hpp"
#include "layout/resources/resources.hpp"

namespace panto::layout {

/// Snapshots of pages write `mask-image: none` on every box.
bool has_mask(const style::ComputedStyle& style);

/// In a space whose origin is the corner of the border box, on whole pixels.
struct BoxWithEffects {
  std::optional<scene::Node> node;
  scene::Effects effects;
};

/// `painted` is the box with its descendants, in the space of `origin`.
BoxWithEffects with_effects(Resources& resources, const BoxFragment& fragment, Point origin,
                            scene::NodePtr painted);

}  // namespace panto::layout
