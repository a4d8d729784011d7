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

inline bool has_percentage(const style::BoxSize& size) {
  return size && size->has_percentage();
}

/// Nothing for a keyword, or for a percentage of nothing. `border_padding` is along the same axis.
std::optional<double> border_box_size(const CssBox& box, const style::BoxSize& size,
                                      std::optional<double> reference, double border_padding);

/// What a box's style says of its size along one axis.
struct SizingProperties {
  std::optional<double> preferred;
  double minimum = 0;
  double maximum = std::numeric_limits<double>::infinity();

  /// Whether the content's height is a further minimum, or a further maximum.
  bool grows_to_content = false;
  bool shrinks_to_content = false;

  double clamp(double size) const { return std::max(minimum, std::min(size, maximum)); }
  /// The size, where `automatic` is what `auto` comes to.
  double apply(double automatic) const {
    double size = preferred.value_or(automatic);
    size = shrinks_to_content ? std::min(size, automatic) : size;
    return clamp(grows_to_content ? std::max(size, automatic) : size);
  }
};

inline double fit_content(const IntrinsicSizes& sizes, double available) {
  return std::max(sizes.min_content, std::min(sizes.max_content, available));
}

/// Such a box has no automatic minimum size.
bool is_scroll_container(const CssBox& box);

/// Without a container, percentages count as `auto`. The heights matter to a box with an aspect
/// ratio, here and below: `stretched_height` is one that its parent gives it.
SizingProperties width_sizing(LayoutState& state, const CssBox& box,
                              std::optional<double> container_width,
                              std::optional<double> container_height = std::nullopt,
                              std::optional<double> stretched_height = std::nullopt);
SizingProperties height_sizing(const CssBox& box, const ContainingBlock& container);
/// The same with what the parent has decided, and what an aspect ratio makes of that.
SizingProperties height_sizing(const CssBox& box, const ConstraintSpace& space);
/// The content box's height, where that does not depend on the content.
std::optional<double> definite_content_height(const SizingProperties& sizing,
                                              const Edges& border_padding);
/// The same, where it does not depend on the container either.
std::optional<double> definite_content_height(const CssBox& box);

/// What `min-content` and `max-content` come to. A box with an aspect ratio takes them from its
/// height.
IntrinsicSizes intrinsic_widths(LayoutState& state, const CssBox& box,
                                const ContainingBlock& container,
                                std::optional<double> stretched_height = std::nullopt);

/// The room that the box asks of its parent, margins included.
IntrinsicSizes outer_widths(LayoutState& state, const CssBox& box,
                            std::optional<double> container_height = std::nullopt,
                            std::optional<double> stretched_height = std::nullopt);

/// What an `auto` width does.
enum class AutoWidth : std::uint8_t { stretch, fit_content };

/// `available` is the room for the margin box.
double used_width(LayoutState& state, const CssBox& box, const ContainingBlock& container,
                  double available, AutoWidth automatic,
                  std::optional<double> stretched_height = std::nullopt);

/// For a parent that will then give the box another height. It is quicker than a layout.
double measure_height(LayoutState& state, const CssBox& box, ConstraintSpace space);
/// The height of the content at this width, whatever the box's own style says.
double content_height(LayoutState& state, const CssBox& box, const ContainingBlock& container,
                      double width);
/// `height_sizing`, with the limits that depend on the content at this width worked out.
SizingProperties resolved_height_sizing(LayoutState& state, const CssBox& box,
                                        const ContainingBlock& container, double width);

/// No wider than its content needs, as an inline block is.
BoxFragmentPtr lay_out_to_fit(LayoutState& state, const CssBox& box,
                              const ContainingBlock& container);

}  // namespace panto::layout
