#include "layout/box_tree/css_box.hpp"

#include "style/properties/style_builder.hpp"
#include "style/properties/transform_matrix.hpp"

namespace panto::layout {

const TextStyle& CssBox::text_style() const {
  if (!known_text_style) {
    known_text_style = text_style_of(styled, language);
  }
  return *known_text_style;
}

bool CssBox::clips_overflow() const {
  return kind != BoxKind::inline_box && scrolls_or_clips(style());
}

// CSS Transforms Level 1, section 1.2: not plain inline boxes.
bool CssBox::is_transformed() const {
  return kind != BoxKind::inline_box && style::is_transformed(style());
}

Edges CssBox::border_widths() const {
  return collapses_borders ? widths_of(borders) * 0.5 : widths_of(borders);
}

Edges CssBox::padding(double container_width) const {
  return kind == BoxKind::table && collapses_borders ? Edges{}
                                                     : padding_of(style(), container_width);
}

CssBox& BoxTree::add(const StyledElement& styled, BoxKind kind, BoxRole role,
                     const CssBox* parent) {
  budget_.count_instances(instances_per_box, styled.position());
  boxes_.push_back({styled, kind, role});
  CssBox& box = boxes_.back();
  box.language = parent != nullptr ? language_of(styled.element, parent->language)
                                   : language_of(styled.element);
  box.borders = borders_of(styled.style);
  box.is_within_transform =
      box.is_transformed() || (parent != nullptr && parent->is_within_transform);
  if (parent != nullptr) {
    box.inline_box = parent->kind == BoxKind::inline_box ? parent : nullptr;
    // CSS Text Decoration Level 3, section 2.
    const bool is_set_apart = role == BoxRole::absolute || role == BoxRole::floated ||
                              (role == BoxRole::atomic && !parent->has_items());
    box.decorating_box = is_set_apart ? nullptr : parent->decorating_box;
  }
  if (!styled.style.text_decoration_line().is_empty()) {
    box.outer_decorating_box = std::exchange(box.decorating_box, &box);
  }
  return box;
}

CssBox& BoxTree::add_anonymous(BoxKind kind, BoxRole role, const CssBox& parent) {
  CssBox& box = add(without_own_values(parent.styled), kind, role, &parent);
  box.is_anonymous = true;
  return box;
}

bool is_list_item(const style::ComputedStyle& style) {
  return style.display() == style::Display::list_item;
}

bool clamps_lines(const style::ComputedStyle& style) {
  return style.line_clamp() && style.box_orient() == style::BoxOrient::vertical &&
         (style.display() == style::Display::webkit_box ||
          style.display() == style::Display::webkit_inline_box);
}

bool scrolls_or_clips(const style::ComputedStyle& style) {
  return style.overflow_x() != style::Overflow::visible ||
         style.overflow_y() != style::Overflow::visible;
}

StyledElement without_own_values(const StyledElement& styled) {
  const style::ComputeContext no_lengths;
  return {{styled.element, styled.document},
          style::StyleBuilder(styled.style, no_lengths).finish(),
          styled.inherited,
          styled.pseudo_element};
}

}  // namespace panto::layout
