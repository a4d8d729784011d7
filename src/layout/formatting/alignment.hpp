// Sharing out free space (CSS Box Alignment Level 3).
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Which way an axis runs. Distances along it are from its flex-start, which outside a flex
/// container is its start.
struct AlignmentAxis {
  bool is_horizontal = true;
  /// Whether its flex-start is the end of the writing mode.
  bool is_reversed = false;
  bool is_rtl = false;

  /// Whether its flex-start is the right or the bottom.
  bool runs_backwards() const { return is_reversed != (is_horizontal && is_rtl); }
  /// From the left or the top, for something at `offset` that leaves `free_space`.
  double to_forwards(double offset, double free_space) const {
    return runs_backwards() ? free_space - offset : offset;
  }
};

inline constexpr AlignmentAxis block_axis{.is_horizontal = false};
inline AlignmentAxis inline_axis(const CssBox& container) {
  return {.is_rtl = container.is_rtl()};
}

struct Spacing {
  double before = 0;
  double between = 0;
};

/// For `count` things that leave `free_space`, which is negative where they overflow.
Spacing distribute(style::Alignment alignment, double free_space, std::size_t count,
                   const AlignmentAxis& axis);

/// How much of the free space of a line in `block` goes to its left.
double left_share(const CssBox& block, style::TextAlign align);

/// What an item's `align-self` or `justify-self` comes to, where `inherited` is its container's
/// `align-items` or `justify-items`.
style::Alignment self_alignment(const CssBox& item, style::Alignment own,
                                style::Alignment inherited, const AlignmentAxis& axis);

/// A box's two margins along an axis, from its flex-start. Nothing stands for `auto`.
struct AxisMargins {
  std::optional<double> before;
  std::optional<double> after;

  double sum() const { return before.value_or(0) + after.value_or(0); }
  int automatic_count() const { return (before ? 0 : 1) + (after ? 0 : 1); }
};

AxisMargins margins_along(const CssBox& box, double container_width, const AlignmentAxis& axis);

/// Of the border box of an item whose margin box leaves `free_space`. Automatic margins take that
/// before the alignment can.
double aligned_offset(style::Alignment alignment, const AxisMargins& margins, double free_space,
                      const AlignmentAxis& axis);

/// How far a margin box reaches above and below a baseline, or left and right of one.
struct BaselineExtent {
  double ascent = -std::numeric_limits<double>::infinity();
  double descent = -std::numeric_limits<double>::infinity();

  double height() const { return ascent + descent; }
  /// Makes this the extent of a baseline-sharing group with one more member.
  void include(const BaselineExtent& other) {
    ascent = std::max(ascent, other.ascent);
    descent = std::max(descent, other.descent);
  }
};

struct BoxFragment;

/// The first baseline or the last, down from the top edge. A box without baselines has them at its
/// bottom edge (section 9.1).
double baseline_of(const BoxFragment& item, style::Align kind);
BaselineExtent baseline_extent(const BoxFragment& item, style::Align kind, const Edges& margins);
/// Across the lines of text, where the baseline is the left edge of the border box.
inline BaselineExtent sideways_baseline_extent(double width, const Edges& margins) {
  return {margins.left, width + margins.right};
}

}  // namespace panto::layout
