#include "layout/box_tree/css_box.hpp"

#include "layout/box_tree/containment.hpp"
#include "layout/coordinates/transforms.hpp"
#include "style/properties/style_builder.hpp"

namespace panto::layout {

const TextStyle& CssBox::text_style() const {
  if (!known_text_style) {
    known_text_style = text_style_of(styled, language);
  }
  return *known_text_style;
}

bool CssBox::clips_overflow() const {
  return (kind != BoxKind::inline_box && scrolls_or_clips(style())) ||
         containments.has(style::Containment::paint);
}

// CSS Transforms Level 1, section 2.
bool CssBox::is_transformable() const {
  return kind != BoxKind::inline_box && kind != BoxKind::column;
}

bool CssBox::is_transformed() const {
  return is_transformable() && has_transform(style());
}

bool CssBox::contains_fixed() const {
  if (containments.has(style::Containment::layout) || containments.has(style::Containment::paint)) {
    return true;
  }
  const style::WillChange& will_change = style().will_change();
  if (!style().filter().empty() || !style().backdrop_filter().empty() ||
      will_change.names_any({"filter", "backdrop-filter"})) {
    return true;
  }
  return is_transformable() &&
         (has_transform(style()) || style().perspective() ||
          style().transform_style() == style::TransformStyle::preserve_3d ||
          will_change.names_any({"transform", "translate", "rotate", "scale", "perspective",
                                 "transform-style", "offset", "offset-path", "contain"}));
}

bool CssBox::contains_absolute() const {
  return is_positioned() || contains_fixed() || style().will_change().names_any({"position"});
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
  box.containments = containments_for(box);
  if (role == BoxRole::flow &&
      (box.contains_size() || box.containments.has(style::Containment::layout) ||
       box.containments.has(style::Containment::paint))) {
    box.role = BoxRole::independent;
  }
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

CssBox& BoxTree::add_copy(const CssBox& original) {
  budget_.count_instances(instances_per_box, original.position());
  return boxes_.emplace_back(original);
}

CssBox& BoxTree::add_anonymous(BoxKind kind, BoxRole role, const CssBox& parent) {
  CssBox& box = add(without_own_values(parent.styled), kind, role, &parent);
  box.is_anonymous = true;
  return box;
}

bool is_inline_level(style::Display display) {
  using style::Display;
  return display == Display::inline_flow || display == Display::inline_block ||
         display == Display::webkit_inline_box || display == Display::inline_flex ||
         display == Display::inline_grid || display == Display::inline_table ||
         display == Display::inline_list_item || display == Display::inline_block_list_item ||
         display == Display::ruby || display == Display::ruby_text || display == Display::math;
}

bool is_absolute(const style::ComputedStyle& style) {
  return style.position() == style::Positioning::absolute ||
         style.position() == style::Positioning::fixed;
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
