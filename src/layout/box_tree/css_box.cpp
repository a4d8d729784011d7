#include "layout/box_tree/css_box.hpp"

#include <algorithm>
#include <cmath>

#include "layout/formatting/sizing.hpp"
#include "style/properties/style_builder.hpp"

namespace panto::layout::html {
namespace {

// A box and its fragments take as much memory as this many SVG elements.
constexpr std::uint64_t instances_per_box = 8;

Border border_of(const style::ComputedStyle& style, const style::Length& width,
                 style::BorderStyle pattern, const css::Color& color) {
  if (pattern == style::BorderStyle::none || pattern == style::BorderStyle::hidden) {
    return {0, pattern, {}};
  }
  // CSS Values Level 4, section 6.1: whole pixels, and at least one.
  const double pixels = resolve(width, 0);
  // Outside tables, browsers shade a pale grey in place of the text's colour.
  constexpr Color pale{0.933F, 0.933F, 0.933F, 1};
  const bool is_pale = is_shaded(pattern) && color == css::Color::current() &&
                       style.display() != style::Display::table &&
                       style.display() != style::Display::table_cell;
  return {pixels > 0 ? std::max(1.0, std::floor(pixels)) : 0, pattern,
          is_pale ? pale : style.resolve(color)};
}

}  // namespace

Sides<Border> borders_of(const style::ComputedStyle& style) {
  return {border_of(style, style.border_top_width(), style.border_top_style(),
                    style.border_top_color()),
          border_of(style, style.border_right_width(), style.border_right_style(),
                    style.border_right_color()),
          border_of(style, style.border_bottom_width(), style.border_bottom_style(),
                    style.border_bottom_color()),
          border_of(style, style.border_left_width(), style.border_left_style(),
                    style.border_left_color())};
}

bool CssBox::clips_overflow() const {
  return kind != BoxKind::inline_box && scrolls_or_clips(style());
}

Edges CssBox::border_widths() const {
  const Edges whole{borders.top.width, borders.right.width, borders.bottom.width,
                    borders.left.width};
  return collapses_borders ? whole * 0.5 : whole;
}

CssBox& BoxTree::add(const StyledElement& styled, BoxKind kind, BoxRole role,
                     const CssBox* parent) {
  context_.count_instances(instances_per_box, styled.element.position());
  boxes_.push_back({styled, kind, role});
  CssBox& box = boxes_.back();
  box.language = parent != nullptr ? language_of(styled.element, parent->language)
                                   : language_of(styled.element);
  box.borders = borders_of(styled.style);
  if (parent != nullptr) {
    box.inline_box = parent->kind == BoxKind::inline_box ? parent : nullptr;
    // CSS Text Decoration Level 3, section 2.
    const bool is_set_apart =
        role == BoxRole::absolute || (role == BoxRole::atomic && parent->kind != BoxKind::flex);
    box.decorating_box = is_set_apart ? nullptr : parent->decorating_box;
  }
  if (!styled.style.text_decoration_line().is_empty()) {
    box.outer_decorating_box = std::exchange(box.decorating_box, &box);
  }
  return box;
}

CssBox& BoxTree::add_anonymous(BoxKind kind, BoxRole role, const CssBox& parent) {
  const style::ComputedStyle inherited = inherited_part(parent.style());
  CssBox& box =
      add({parent.styled.element, inherited, parent.styled.inherited}, kind, role, &parent);
  box.is_anonymous = true;
  return box;
}

bool scrolls_or_clips(const style::ComputedStyle& style) {
  return style.overflow_x() != style::Overflow::visible ||
         style.overflow_y() != style::Overflow::visible;
}

style::ComputedStyle inherited_part(const style::ComputedStyle& style) {
  const style::ComputeContext no_lengths;
  return style::StyleBuilder(style, no_lengths).finish();
}

const TextStyle& text_style(Context& context, const CssBox& box) {
  if (!box.memo.text_style) {
    box.memo.text_style = text_style_of(context, box.styled, box.language);
  }
  return *box.memo.text_style;
}

}  // namespace panto::layout::html
