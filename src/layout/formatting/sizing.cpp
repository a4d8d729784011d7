#include "layout/formatting/sizing.hpp"

#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/replaced.hpp"

namespace panto::layout::html {
namespace {

using style::SizeKeyword;

IntrinsicSizes border_box_widths(Context& context, const CssBox& box, double container_width) {
  const IntrinsicSizes content = content_widths(context, box);
  const double border_padding = horizontal(border_padding_of(box, container_width));
  return {content.least + border_padding, content.most + border_padding};
}

double fit_content(const IntrinsicSizes& widths, double available) {
  return std::max(widths.least, std::min(widths.most, available));
}

std::optional<double> width_from(Context& context, const CssBox& box, const style::BoxSize& size,
                                 std::optional<double> container_width) {
  const double reference = container_width.value_or(0);
  if (size || size.is(SizeKeyword::automatic)) {
    return border_box_size(box, size, container_width,
                           horizontal(border_padding_of(box, reference)));
  }
  const IntrinsicSizes widths = border_box_widths(context, box, reference);
  if (size.is(SizeKeyword::min_content) || size.is(SizeKeyword::max_content)) {
    return size.is(SizeKeyword::min_content) ? widths.least : widths.most;
  }
  if (!container_width) {
    return std::nullopt;
  }
  const double available = std::max(0.0, reference - horizontal(margins_of(box, reference)));
  return size.is(SizeKeyword::stretch) ? available : fit_content(widths, available);
}

}  // namespace

double resolve(const style::Length& length, double reference) {
  constexpr double longest = 1 << 25;
  return std::clamp(length.resolve(reference), -longest, longest);
}

std::optional<double> resolve(const style::AutoOr<style::Length>& length, double reference) {
  return length ? std::optional(resolve(*length, reference)) : std::nullopt;
}

Sides<std::optional<double>> computed_margins(const CssBox& box, double container_width) {
  const style::ComputedStyle& style = box.style();
  return {resolve(style.margin_top(), container_width),
          resolve(style.margin_right(), container_width),
          resolve(style.margin_bottom(), container_width),
          resolve(style.margin_left(), container_width)};
}

Sides<std::optional<double>> insets_of(const CssBox& box, Size container) {
  const style::ComputedStyle& style = box.style();
  return {resolve(style.top(), container.height), resolve(style.right(), container.width),
          resolve(style.bottom(), container.height), resolve(style.left(), container.width)};
}

Edges margins_of(const CssBox& box, double container_width) {
  const Sides<std::optional<double>> margins = computed_margins(box, container_width);
  return {margins.top.value_or(0), margins.right.value_or(0), margins.bottom.value_or(0),
          margins.left.value_or(0)};
}

Edges padding_of(const CssBox& box, double container_width) {
  if (box.kind == BoxKind::table && box.collapses_borders) {
    return {};
  }
  const style::ComputedStyle& style = box.style();
  const auto side = [&](const style::Length& length) {
    return std::max(0.0, resolve(length, container_width));
  };
  return {side(style.padding_top()), side(style.padding_right()), side(style.padding_bottom()),
          side(style.padding_left())};
}

Edges border_padding_of(const CssBox& box, double container_width) {
  return box.border_widths() + padding_of(box, container_width);
}

std::optional<double> border_box_size(const CssBox& box, const style::BoxSize& size,
                                      std::optional<double> reference, double border_padding) {
  if (!size || (size->has_percentage() && !reference)) {
    return std::nullopt;
  }
  const double length = std::max(0.0, resolve(*size, reference.value_or(0)));
  return box.style().box_sizing() == style::BoxSizing::border_box ? std::max(length, border_padding)
                                                                  : length + border_padding;
}

SizingProperties width_sizing(Context& context, const CssBox& box,
                              std::optional<double> container_width) {
  const style::ComputedStyle& style = box.style();
  const double reference = container_width.value_or(0);
  SizingProperties rule{width_from(context, box, style.width(), container_width)};
  rule.least = width_from(context, box, style.min_width(), container_width)
                   .value_or(horizontal(border_padding_of(box, reference)));
  rule.most = width_from(context, box, style.max_width(), container_width).value_or(rule.most);
  if (box.kind == BoxKind::table) {
    rule.least = std::max(rule.least, border_box_widths(context, box, reference).least);
  }
  return rule;
}

SizingProperties height_sizing(const CssBox& box, const ContainingBlock& container) {
  const style::ComputedStyle& style = box.style();
  const double border_padding = vertical(border_padding_of(box, container.width));
  SizingProperties rule{border_box_size(box, style.height(), container.height, border_padding)};
  rule.least = border_box_size(box, style.min_height(), container.height, border_padding)
                   .value_or(border_padding);
  rule.most = border_box_size(box, style.max_height(), container.height, border_padding)
                  .value_or(rule.most);
  return rule;
}

SizingProperties height_sizing(const CssBox& box, const ConstraintSpace& constraints) {
  if (constraints.height) {
    return {constraints.height};
  }
  return constraints.ignores_own_height ? SizingProperties{}
                                        : height_sizing(box, constraints.container);
}

std::optional<double> definite_content_height(const SizingProperties& rule,
                                              const Edges& border_padding) {
  if (!rule.preferred) {
    return std::nullopt;
  }
  return std::max(0.0, rule.clamp(*rule.preferred) - vertical(border_padding));
}

IntrinsicSizes outer_widths(Context& context, const CssBox& box) {
  const SizingProperties rule = width_sizing(context, box, std::nullopt);
  const double margins = horizontal(margins_of(box, 0));
  IntrinsicSizes widths = rule.preferred ? IntrinsicSizes{} : border_box_widths(context, box, 0);
  // CSS Box Sizing Level 3, section 5.2.2: an image sized by a percentage can shrink to nothing.
  const auto is_relative = [](const style::BoxSize& size) {
    return size && size->has_percentage();
  };
  if (box.kind == BoxKind::replaced &&
      (is_relative(box.style().width()) || is_relative(box.style().max_width()))) {
    widths.least = 0;
  }
  return {rule.apply(widths.least) + margins, rule.apply(widths.most) + margins};
}

double used_width(Context& context, const CssBox& box, const ContainingBlock& container,
                  double available, AutoWidth automatic) {
  const SizingProperties rule = width_sizing(context, box, container.width);
  const double room = available - horizontal(margins_of(box, container.width));
  if (rule.preferred) {
    return rule.clamp(*rule.preferred);
  }
  if (box.kind == BoxKind::replaced) {
    const double border_padding = horizontal(border_padding_of(box, container.width));
    return rule.clamp(replaced_content_width(box, container, room - border_padding) +
                      border_padding);
  }
  if (automatic == AutoWidth::fill && box.kind != BoxKind::table) {
    return rule.clamp(room);
  }
  return rule.clamp(fit_content(border_box_widths(context, box, container.width), room));
}

}  // namespace panto::layout::html
