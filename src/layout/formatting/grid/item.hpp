// One grid item's sizes in its area (CSS Grid Layout Level 1, sections 6.2, 6.6 and 10).
#pragma once

#include <optional>
#include <utility>

#include "layout/formatting/alignment.hpp"
#include "layout/formatting/grid/placement.hpp"
#include "layout/formatting/grid/track_sizing.hpp"
#include "layout/formatting/items.hpp"
#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

class GridItem {
 public:
  /// The area's lines are indices into the tracks.
  GridItem(ItemSlot slot, const CssBox& container, const GridArea& area);

  const ItemSlot& slot() const { return slot_; }
  const CssBox& box() const { return *slot_.box; }
  const GridArea& area() const { return area_; }
  /// A subgrid fills its area in each axis in which it has been given tracks.
  const Subgrid& subgrid() const { return subgrid_; }
  void set_subgrid(Subgrid subgrid) { subgrid_ = std::move(subgrid); }
  /// Whether its width can depend on the height of its area.
  bool has_aspect_ratio() const { return has_aspect_ratio_; }
  /// The baseline that it asks to be aligned by, among the items of its column or of its row.
  std::optional<style::Align> column_baseline() const;
  std::optional<style::Align> row_baseline() const;

  TrackContribution column_contribution(LayoutState& state,
                                        std::optional<double> area_height) const;
  TrackContribution row_contribution(LayoutState& state, double area_width) const;

  double width_in(LayoutState& state, const ContainingBlock& area) const;
  ConstraintSpace space_in(LayoutState& state, const ContainingBlock& area) const;
  BoxFragmentPtr lay_out(LayoutState& state, const ContainingBlock& area) const;
  /// From the top left corner of its area, leaving baseline alignment aside.
  Point offset_in(Size area, Size own) const;

 private:
  std::optional<double> stretched_height(const ContainingBlock& area) const;

  ItemSlot slot_;
  GridArea area_;
  AlignmentAxis inline_axis_;
  style::Alignment justify_self_;
  style::Alignment align_self_;
  bool has_aspect_ratio_;
  Subgrid subgrid_;
};

}  // namespace panto::layout
