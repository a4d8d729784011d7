#include "layout/formatting/sizing.hpp"

#include <utility>

#include "layout/formatting/aspect_ratio.hpp"
#include "layout/formatting/orthogonal_flow.hpp"

namespace panto::layout {
namespace {

using style::SizeKeyword;

bool is_content_based(const style::BoxSize& size) {
  return size.is(SizeKeyword::min_content) || size.is(SizeKeyword::max_content) ||
         size.is(SizeKeyword::fit_content);
}

std::optional<double> height_from(const CssBox& box, const style::BoxSize& size,
                                  const ContainingBlock& container, double border_padding) {
  if (size.is(SizeKeyword::stretch) && container.height) {
    return std::max(border_padding, *container.height - vertical(box.margins(container.width)));
  }
  return border_box_size(box, size, container.height, border_padding);
}

// CSS Box Sizing Level 3, section 5.2.1: in a minimum, a percentage of what is not known is zero.
double unresolved_minimum(const CssBox& box, const style::BoxSize& size, double border_padding) {
  return border_box_size(box, size, 0, border_padding).value_or(border_padding);
}

// CSS Box Sizing Level 4, section 4.3: a ratio does not make a box too small for its content.
bool has_minimum_against_ratio(const CssBox& box, const style::BoxSize& minimum) {
  return minimum.is(SizeKeyword::automatic) && box.kind != BoxKind::replaced &&
         !is_scroll_container(box);
}

// What an aspect ratio makes of a box's height and its limits (sections 4.2 and 4.4).
SizingProperties transferred_width_sizing(const CssBox& box, const ContainingBlock& container,
                                          std::optional<double> stretched_height) {
  const std::optional<PreferredRatio> ratio = preferred_ratio(box, container.width);
  if (!ratio) {
    return {};
  }
  const SizingProperties heights = height_sizing(box, container);
  if (const std::optional<double> height =
          stretched_height ? stretched_height : heights.preferred) {
    return {std::max(ratio->width_for(heights.clamp(*height)),
                     horizontal(box.border_padding(container.width)))};
  }
  return {std::nullopt, ratio->width_for(heights.minimum), ratio->width_for(heights.maximum)};
}

// `intrinsic_widths`, with the minimum that the content sets for a width that comes from a ratio.
IntrinsicSizes automatic_widths(LayoutState& state, const CssBox& box,
                                const ContainingBlock& container,
                                std::optional<double> stretched_height) {
  const IntrinsicSizes widths = intrinsic_widths(state, box, container, stretched_height);
  if (!transferred_width_sizing(box, container, stretched_height).preferred ||
      !has_minimum_against_ratio(box, box.style().min_width())) {
    return widths;
  }
  const double width =
      std::max(widths.min_content, state.content_widths(box).min_content +
                                       horizontal(box.border_padding(container.width)));
  return {width, width};
}

std::optional<double> width_from(LayoutState& state, const CssBox& box, const style::BoxSize& size,
                                 std::optional<double> container_width,
                                 std::optional<double> container_height,
                                 std::optional<double> stretched_height) {
  const double reference = container_width.value_or(0);
  if (size || size.is(SizeKeyword::automatic)) {
    return border_box_size(box, size, container_width, horizontal(box.border_padding(reference)));
  }
  const IntrinsicSizes widths =
      automatic_widths(state, box, {reference, container_height}, stretched_height);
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

bool is_scroll_container(const CssBox& box) {
  const auto scrolls = [](style::Overflow overflow) {
    return overflow != style::Overflow::visible && overflow != style::Overflow::clip;
  };
  return scrolls(box.style().overflow_x()) || scrolls(box.style().overflow_y());
}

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
                              std::optional<double> container_width,
                              std::optional<double> container_height,
                              std::optional<double> stretched_height) {
  const style::ComputedStyle& style = box.style();
  const double reference = container_width.value_or(0);
  const auto resolve = [&](const style::BoxSize& size) {
    return width_from(state, box, size, container_width, container_height, stretched_height);
  };
  SizingProperties sizing{resolve(style.width())};
  sizing.minimum = resolve(style.min_width())
                       .value_or(unresolved_minimum(box, style.min_width(),
                                                    horizontal(box.border_padding(reference))));
  sizing.maximum = resolve(style.max_width()).value_or(sizing.maximum);
  if (box.kind == BoxKind::table) {
    sizing.minimum =
        std::max(sizing.minimum, intrinsic_widths(state, box, {reference}).min_content);
  }
  return sizing;
}

SizingProperties height_sizing(const CssBox& box, const ContainingBlock& container) {
  const style::ComputedStyle& style = box.style();
  const double border_padding = vertical(box.border_padding(container.width));
  SizingProperties sizing{height_from(box, style.height(), container, border_padding)};
  sizing.minimum = height_from(box, style.min_height(), container, border_padding)
                       .value_or(unresolved_minimum(box, style.min_height(), border_padding));
  sizing.maximum =
      height_from(box, style.max_height(), container, border_padding).value_or(sizing.maximum);
  sizing.grows_to_content = is_content_based(style.min_height());
  sizing.shrinks_to_content = is_content_based(style.max_height());
  return sizing;
}

SizingProperties height_sizing(const CssBox& box, const ConstraintSpace& space) {
  if (space.height) {
    return space.is_height_indefinite ? SizingProperties{std::nullopt, *space.height, *space.height}
                                      : SizingProperties{space.height};
  }
  SizingProperties sizing =
      space.ignores_own_height ? SizingProperties{} : height_sizing(box, space.container);
  const std::optional<PreferredRatio> ratio = preferred_ratio(box, space.container.width);
  if (ratio && !sizing.preferred) {
    sizing.preferred = ratio->height_for(space.width);
    sizing.grows_to_content =
        sizing.grows_to_content || has_minimum_against_ratio(box, box.style().min_height());
  }
  return sizing;
}

std::optional<double> definite_content_height(const SizingProperties& sizing,
                                              const Edges& border_padding) {
  if (!sizing.preferred) {
    return std::nullopt;
  }
  return std::max(0.0, sizing.clamp(*sizing.preferred) - vertical(border_padding));
}

std::optional<double> definite_content_height(const CssBox& box) {
  return definite_content_height(height_sizing(box, ContainingBlock{}), box.border_padding(0));
}

IntrinsicSizes intrinsic_widths(LayoutState& state, const CssBox& box,
                                const ContainingBlock& container,
                                std::optional<double> stretched_height) {
  const SizingProperties transferred = transferred_width_sizing(box, container, stretched_height);
  const double border_padding = horizontal(box.border_padding(container.width));
  IntrinsicSizes content = state.turned_boxes().is_orthogonal(box)
                               ? orthogonal_content_widths(state, box, container, stretched_height)
                               : state.content_widths(box);
  // An image with nothing but a ratio takes what room there is (CSS 2, section 10.3.2).
  if (box.kind == BoxKind::replaced && !box.natural.width && !box.natural.height &&
      preferred_ratio(box, container.width)) {
    content.max_content =
        std::max(0.0, container.width - horizontal(box.margins(container.width)) - border_padding);
  }
  return {transferred.apply(content.min_content + border_padding),
          transferred.apply(content.max_content + border_padding)};
}

IntrinsicSizes outer_widths(LayoutState& state, const CssBox& box,
                            std::optional<double> container_height,
                            std::optional<double> stretched_height) {
  const SizingProperties sizing =
      width_sizing(state, box, std::nullopt, container_height, stretched_height);
  const double margins = horizontal(box.margins(0));
  const IntrinsicSizes widths =
      sizing.preferred ? IntrinsicSizes{}
                       : automatic_widths(state, box, {0, container_height}, stretched_height);
  // CSS Box Sizing Level 3, section 5.2.2: an image sized by a percentage can shrink to nothing.
  const bool is_compressible =
      (box.kind == BoxKind::replaced || box.kind == BoxKind::control) &&
      (has_percentage(box.style().width()) || has_percentage(box.style().max_width()));
  return {(is_compressible ? sizing.minimum : sizing.apply(widths.min_content)) + margins,
          sizing.apply(widths.max_content) + margins};
}

double used_width(LayoutState& state, const CssBox& box, const ContainingBlock& container,
                  double available, AutoWidth automatic, std::optional<double> stretched_height) {
  const SizingProperties sizing =
      width_sizing(state, box, container.width, container.height, stretched_height);
  if (sizing.preferred) {
    return sizing.clamp(*sizing.preferred);
  }
  const double room = available - horizontal(box.margins(container.width));
  const SizingProperties transferred = transferred_width_sizing(box, container, stretched_height);
  const bool fills = automatic == AutoWidth::stretch && !transferred.preferred &&
                     box.kind != BoxKind::table && box.kind != BoxKind::replaced;
  return sizing.clamp(
      fills ? transferred.clamp(room)
            : fit_content(automatic_widths(state, box, container, stretched_height), room));
}

double measure_height(LayoutState& state, const CssBox& box, ConstraintSpace space) {
  // Other boxes have nothing to leave out, and their fragment may serve again.
  space.is_measurement = box.has_items();
  return state.lay_out(box, space)->size.height;
}

double content_height(LayoutState& state, const CssBox& box, const ContainingBlock& container,
                      double width) {
  return measure_height(
      state, box, {.container = {container.width}, .width = width, .ignores_own_height = true});
}

SizingProperties resolved_height_sizing(LayoutState& state, const CssBox& box,
                                        const ContainingBlock& container, double width) {
  SizingProperties sizing = height_sizing(box, container);
  if (std::exchange(sizing.grows_to_content, false)) {
    sizing.minimum = content_height(state, box, container, width);
  }
  if (std::exchange(sizing.shrinks_to_content, false)) {
    sizing.maximum = content_height(state, box, container, width);
  }
  return sizing;
}

BoxFragmentPtr lay_out_to_fit(LayoutState& state, const CssBox& box,
                              const ContainingBlock& container) {
  const double width = used_width(state, box, container, container.width, AutoWidth::fit_content);
  return state.lay_out(box, {container, width});
}

}  // namespace panto::layout
