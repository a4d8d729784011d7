// From `display` to the kind and role of a box (CSS Display Level 3, section 2).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

struct BoxType {
  BoxKind kind;
  BoxRole role;
};

BoxType type_of(const style::ComputedStyle& style);
/// What an absolutely positioned box, a float or a flex item becomes (section 2.7).
BoxType blockified(BoxKind kind, BoxRole role);

/// Whether it makes an inline box, unless it is out of the flow or an item.
bool is_plain_inline(const style::ComputedStyle& style, const CssBox& parent);
bool is_floated(const style::ComputedStyle& style);

}  // namespace panto::layout
