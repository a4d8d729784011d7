#include "layout/box_paint/box_transform.hpp"

#include "layout/box_paint/box_effects.hpp"
#include "layout/box_paint/rounded_box.hpp"
#include "layout/coordinates/motion_path.hpp"
#include "style/properties/transform_matrix.hpp"

namespace panto::layout {
namespace {

/// The box of the parent element, if the properties for three dimensions apply to that.
const CssBox* transformable_parent(const CssBox& box, const EnclosingBoxes& around) {
  if (around.parent.fragment == nullptr || box.is_anonymous) {
    return nullptr;
  }
  // A block that interrupts an inline box lies in none of its fragments.
  for (const CssBox* outer = box.inline_box; outer != nullptr; outer = outer->inline_box) {
    if (outer->is_box_of_element()) {
      return nullptr;
    }
  }
  const CssBox* parent = around.parent.fragment->box;
  return parent->is_transformable() ? parent : nullptr;
}

// Section 6. A table's fragment is its wrapper box, which has no border or padding of its own.
Box transform_reference_of(const BoxFragment& fragment) {
  using enum transform::ReferenceBox;
  const transform::ReferenceBox choice = fragment.box->style().transform_box();
  const bool is_inner =
      (choice == content_box || choice == fill_box) && fragment.box->kind != BoxKind::table;
  return inset(fragment.border_box({}), is_inner ? fragment.border_padding() : Edges{});
}

/// From the border box to a `<coord-box>`.
Edges coordinate_box_insets(const BoxFragment& fragment, std::optional<style::GeometryBox> choice) {
  using enum style::GeometryBox;
  if (choice == content_box || choice == fill_box) {
    return fragment.border_padding();
  }
  return choice == padding_box ? fragment.border : Edges{};
}

MotionFrame motion_frame_of(const CssBox& box, Point origin, const EnclosingBoxes& around) {
  const bool is_fixed = box.style().position() == style::Positioning::fixed;
  const LocatedFragment& container = box.role != BoxRole::absolute ? around.block
                                     : is_fixed                    ? around.fixed
                                                                   : around.absolute;
  const BoxFragment& fragment = *container.fragment;
  const Box box_around = inset(fragment.border_box(container.origin - origin),
                               coordinate_box_insets(fragment, box.style().offset_path().box));
  // Browsers give the inner boxes the radii of the border box too.
  const RoundedBox edge = rounded(box_around, fragment.box->style());
  return {.coordinate_box = edge.box, .radii = edge.radii};
}

}  // namespace

EnclosingBoxes EnclosingBoxes::within(const BoxFragment& fragment, Point origin) const {
  const CssBox& box = *fragment.box;
  const LocatedFragment here{&fragment, origin};
  if (parent.fragment == nullptr) {
    return {here, here, here, here};
  }
  return {box.is_box_of_element() ? here : parent,
          box.is_anonymous || box.kind == BoxKind::inline_box ? block : here,
          box.contains_absolute() ? here : absolute, box.contains_fixed() ? here : fixed};
}

BoxTransform box_transform(const BoxFragment& fragment, Point origin,
                           const EnclosingBoxes& around) {
  const CssBox& box = *fragment.box;
  BoxTransform factors{transform_reference_of(fragment), box.is_transformed()};
  if (factors.is_applied) {
    box.styled.count_items(box.style().transform().size());
    factors.offset =
        offset_transform(box.styled, factors.reference_box, motion_frame_of(box, origin, around));
    factors.properties =
        style::transform_in_space(box.style(), factors.reference_box, factors.offset);
  }
  // Perspective does nothing to what stays in the parent's plane.
  const CssBox* parent = transformable_parent(box, around);
  if (parent != nullptr && (!is_planar(factors.properties) || preserves_3d(box))) {
    factors.perspective = style::perspective_matrix(
        parent->style(), around.parent.fragment->border_box(around.parent.origin - origin));
  }
  return factors;
}

// Level 2, section 7.1, but for `overflow`, which makes no stacking context.
bool is_grouped(const CssBox& box) {
  const style::ComputedStyle& style = box.style();
  return style.opacity() < 1 || !style.filter().empty() || !style.clip_path().is_none() ||
         has_mask(style) || !style.backdrop_filter().empty() ||
         (box.role == BoxRole::absolute && style.clip()) ||
         style.mix_blend_mode() != BlendMode::normal ||
         style.isolation() == style::Isolation::isolate ||
         style.will_change().names_any({"opacity", "filter", "backdrop-filter"});
}

bool preserves_3d(const CssBox& box) {
  const style::ComputedStyle& style = box.style();
  return style.transform_style() == style::TransformStyle::preserve_3d && box.is_transformable() &&
         box.styled.tag() != dom::Tag::foreign_object && !is_grouped(box) && !box.clips_overflow();
}

bool is_in_3d_context(const CssBox& box, const EnclosingBoxes& around) {
  const CssBox* parent = transformable_parent(box, around);
  return parent != nullptr && box.is_transformable() && preserves_3d(*parent);
}

bool has_own_plane(const CssBox& box, const EnclosingBoxes& around) {
  return is_in_3d_context(box, around) &&
         (box.is_transformed() || preserves_3d(box) || hides_back_face(box, around) ||
          box.style().will_change().names_any({"transform", "translate", "rotate", "scale"}));
}

bool hides_back_face(const CssBox& box, const EnclosingBoxes& around) {
  return box.style().backface_visibility() == style::BackfaceVisibility::hidden &&
         (box.is_transformed() || preserves_3d(box) || is_in_3d_context(box, around));
}

}  // namespace panto::layout
