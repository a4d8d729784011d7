#include "layout/formatting/sizing.hpp"

#include "layout/formatting/replaced.hpp"

namespace panto::layout {
namespace {

using style::SizeKeyword;

IntrinsicSizes border_box_widths(LayoutState& state, const CssBox& box, double container_width) {
  const IntrinsicSizes content = state.content_widths(box);
  const double border_padding = horizontal(box.border_padding(container_width));
  return {content.min_content + border_padding, content.max_content + border_padding};
}

double fit_content(const IntrinsicSizes& widths, double available) {
  return std::max(widths.min_content, std::min(widths.max_content, available));
}

std::optional<double> width_from(LayoutState& state, const CssBox& box, const style::BoxSize& size,
                                 std::optional<double> container_width) {
  const double reference = container_width.value_or(0);
  if (size || size.is(SizeKeyword::automatic)) {
    return border_box_size(box, size, container_width, horizontal(box.border_padding(reference)));
  }
  const IntrinsicSizes widths = border_box_widths(state, box, reference);
  if (size.is(SizeKeyword::min_content) || size.is(SizeKeyword::max_content)) {
    return size.is(SizeKeyword::min_content) ? widths.min_content : widths.max_content;
  }
  if (!container_width) {
    return std::nullopt;
  }
  const double available = std::max(0.0, reference - horizontal(box.margins(reference)));
  return size.is(SizeKeyword::stretch) ? available : fit_content(widths, available);
}

}  // namespace

std::optional<double> border_box_size(const CssBox& box, const style::BoxSize& size,
                                      std::optional<double> reference, double border_padding) {
  if (!size || (size->has_percentage() && !reference)) {
    return std::nullopt;
  }
  const double length = std::max(0.0, used_length(*size, reference.value_or(0)));
  return box.style().box_sizing() == style::BoxSizing::border_box ? std::max(length, border_padding)
                                                                  : length + border_padding;
}

SizingProperties width_sizing(LayoutState& state, const CssBox& box,
                              std::optional<double> container_width) {
  const style::ComputedStyle& style = box.style();
  const double reference = container_width.value_or(0);
  SizingProperties sizing{width_from(state, box, style.width(), container_width)};
  sizing.minimum = width_from(state, box, style.min_width(), container_width)
                       .value_or(horizontal(box.border_padding(reference)));
  sizing.maximum =
      width_from(state, box, style.max_width(), container_width).value_or(sizing.maximum);
  if (box.kind == BoxKind::table) {
    sizing.minimum = std::max(sizing.minimum, border_box_widths(state, box, reference).min_content);
  }
  return sizing;
}

SizingProperties height_sizing(const CssBox& box, const ContainingBlock& container) {
  const style::ComputedStyle& style = box.style();
  const double border_padding = vertical(box.border_padding(container.width));
  SizingProperties sizing{border_box_size(box, style.height(), container.height, border_padding)};
  sizing.minimum = border_box_size(box, style.min_height(), container.height, border_padding)
                       .value_or(border_padding);
  sizing.maximum = border_box_size(box, style.max_height(), container.height, border_padding)
                       .value_or(sizing.maximum);
  return sizing;
}

SizingProperties height_sizing(const CssBox& box, const ConstraintSpace& space) {
  if (space.height) {
    return {space.height};
  }
  return space.ignores_own_height ? SizingProperties{} : height_sizing(box, space.container);
}

std::optional<double> definite_content_height(const SizingProperties& sizing,
                                              const Edges& border_padding) {
  if (!sizing.preferred) {
    return std::nullopt;
  }
  return std::max(0.0, sizing.clamp(*sizing.preferred) - vertical(border_padding));
}

IntrinsicSizes outer_widths(LayoutState& state, const CssBox& box) {
  const SizingProperties sizing = width_sizing(state, box, std::nullopt);
  const double margins = horizontal(box.margins(0));
  IntrinsicSizes widths = sizing.preferred ? IntrinsicSizes{} : border_box_widths(state, box, 0);
  // CSS Box Sizing Level 3, section 5.2.2: an image sized by a percentage can shrink to nothing.
  const auto is_relative = [](const style::BoxSize& size) {
    return size && size->has_percentage();
  };
  if (box.kind == BoxKind::replaced &&
      (is_relative(box.style().width()) || is_relative(box.style().max_width()))) {
    widths.min_content = 0;
  }
  return {sizing.apply(widths.min_content) + margins, sizing.apply(widths.max_content) + margins};
}

double used_width(LayoutState& state, const CssBox& box, const ContainingBlock& container,
                  double available, AutoWidth automatic) {
  const SizingProperties sizing = width_sizing(state, box, container.width);
  const double room = available - horizontal(box.margins(container.width));
  if (sizing.preferred) {
    return sizing.clamp(*sizing.preferred);
  }
  if (box.kind == BoxKind::replaced) {
    const double border_padding = horizontal(box.border_padding(container.width));
    return sizing.clamp(replaced_content_width(box, container, room - border_padding) +
                        border_padding);
  }
  if (automatic == AutoWidth::stretch && box.kind != BoxKind::table) {
    return sizing.clamp(room);
  }
  return sizing.clamp(fit_content(border_box_widths(state, box, container.width), room));
}

BoxFragmentPtr lay_out_to_fit(LayoutState& state, const CssBox& box,
                              const ContainingBlock& container) {
  const double width = used_width(state, box, container, container.width, AutoWidth::fit_content);
  return state.lay_out(box, {container, width});
}

}  // namespace panto::layout
