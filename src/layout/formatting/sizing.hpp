// A box's own sizes (CSS Box Sizing Level 3). Sizes are of the border box unless named otherwise.
#pragma once

#include <algorithm>
#include <limits>
#include <optional>

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

/// Sums of widths differ by rounding, and files record the widths that a browser measured in 64ths
/// of a pixel. What overflows by no more than this still fits.
inline constexpr double fit_tolerance = 1.0 / 64;

/// As in browsers, no length is longer than about 33 million pixels.
double resolve(const style::Length& length, double reference);
std::optional<double> resolve(const style::AutoOr<style::Length>& length, double reference);

/// Nothing stands for `auto`.
Sides<std::optional<double>> computed_margins(const CssBox& box, double container_width);
Sides<std::optional<double>> insets_of(const CssBox& box, Size container);
/// With `auto` as zero.
Edges margins_of(const CssBox& box, double container_width);
Edges padding_of(const CssBox& box, double container_width);
/// Border and padding.
Edges border_padding_of(const CssBox& box, double container_width);

/// Nothing for a keyword, or for a percentage of nothing. `border_padding` is along the same axis.
std::optional<double> border_box_size(const CssBox& box, const style::BoxSize& size,
                                      std::optional<double> reference, double border_padding);

/// What a box's style says of its size along one axis.
struct SizingProperties {
  std::optional<double> preferred;
  double least = 0;
  double most = std::numeric_limits<double>::infinity();

  double clamp(double size) const { return std::max(least, std::min(size, most)); }
  /// The size, where `automatic` is what `auto` comes to.
  double apply(double automatic) const { return clamp(preferred.value_or(automatic)); }
};

/// Without a container, percentages count as `auto`.
SizingProperties width_sizing(Context& context, const CssBox& box,
                              std::optional<double> container_width);
SizingProperties height_sizing(const CssBox& box, const ContainingBlock& container);
/// The same with what the parent has decided.
SizingProperties height_sizing(const CssBox& box, const ConstraintSpace& constraints);
/// The content box's height, where that does not depend on the content.
std::optional<double> definite_content_height(const SizingProperties& rule,
                                              const Edges& border_padding);

/// The room that the box asks of its parent, margins included.
IntrinsicSizes outer_widths(Context& context, const CssBox& box);

/// What an `auto` width does.
enum class AutoWidth : std::uint8_t { fill, fit_content };

/// `available` is the room for the margin box.
double used_width(Context& context, const CssBox& box, const ContainingBlock& container,
                  double available, AutoWidth automatic);

}  // namespace panto::layout::html
