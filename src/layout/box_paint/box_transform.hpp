// The matrix of a CSS box, and how its transform properties bear on its descendants (CSS Transforms
// Level 1, section 3; Level 2, section 4).
#pragma once

#include "layout/coordinates/box_placement.hpp"
#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// A fragment, with the corner of its border box in the space of the `foreignObject`.
struct LocatedFragment {
  const BoxFragment* fragment = nullptr;
  Point origin;
};

/// The boxes around a box that its matrix depends on. There are none around the root.
struct EnclosingBoxes {
  /// The nearest that is the box of an element.
  LocatedFragment parent;
  /// The containing blocks of boxes in flow, of absolute ones and of fixed ones.
  LocatedFragment block;
  LocatedFragment absolute;
  LocatedFragment fixed;

  /// Those of the fragment's children.
  EnclosingBoxes within(const BoxFragment& fragment, Point origin) const;
};

BoxTransform box_transform(const BoxFragment& fragment, Point origin, const EnclosingBoxes& around);

/// Whether it has a grouping property: one that works on the box and its content as a flat picture.
bool is_grouped(const CssBox& box);
/// Whether the used value of its `transform-style` is `preserve-3d`.
bool preserves_3d(const CssBox& box);
/// Whether it takes part in a 3D rendering context that its parent establishes or extends.
bool is_in_3d_context(const CssBox& box, const EnclosingBoxes& around);
/// Whether it does so in a plane of its own, which is not hidden with the back of its parent's.
bool has_own_plane(const CssBox& box, const EnclosingBoxes& around);
/// Whether `backface-visibility: hidden` applies to it.
bool hides_back_face(const CssBox& box, const EnclosingBoxes& around);

}  // namespace panto::layout
