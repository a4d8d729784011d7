// A box's own sizes (CSS Box Sizing Level 3). Sizes are of the border box unless named otherwise.
#pragma once

#include <algorithm>
#include <limits>
#include <optional>

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// Sums of widths differ by rounding, and files record the widths that a browser measured in 64ths
/// of a pixel. What overflows by no more than this still fits.
inline constexpr double layout_unit = 1.0 / 64;

/// Nothing for a keyword, or for a percentage of nothing. `border_padding` is along the same axis.
std::optional<double> border_box_size(const CssBox& box, const style::BoxSize& size,
                                      std::optional<double> reference, double border_padding);

/// What a box's style says of its size along one axis.
struct SizingProperties {
  std::optional<double> preferred;
  double minimum = 0;
  double maximum = std::numeric_limits<double>::infinity();

  double clamp(double size) const { return std::max(minimum, std::min(size, maximum)); }
  /// The size, where `automatic` is what `auto` comes to.
  double apply(double automatic) const { return clamp(preferred.value_or(automatic)); }
};

/// Without a container, percentages count as `auto`.
SizingProperties width_sizing(LayoutState& state, const CssBox& box,
                              std::optional<double> container_width);
SizingProperties height_sizing(const CssBox& box, const ContainingBlock& container);
/// The same with what the parent has decided.
SizingProperties height_sizing(const CssBox& box, const ConstraintSpace& space);
/// The content box's height, where that does not depend on the content.
std::optional<double> definite_content_height(const SizingProperties& sizing,
                                              const Edges& border_padding);

/// The room that the box asks of its parent, margins included.
IntrinsicSizes outer_widths(LayoutState& state, const CssBox& box);

/// What an `auto` width does.
enum class AutoWidth : std::uint8_t { stretch, fit_content };

/// `available` is the room for the margin box.
double used_width(LayoutState& state, const CssBox& box, const ContainingBlock& container,
                  double available, AutoWidth automatic);

/// No wider than its content needs, as an inline block is.
BoxFragmentPtr lay_out_to_fit(LayoutState& state, const CssBox& box,
                              const ContainingBlock& container);

}  // namespace panto::layout
