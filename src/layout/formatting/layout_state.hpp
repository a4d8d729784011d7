#pragma once

#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "layout/formatting/formatting_context.hpp"
#include "layout/formatting/inline_items.hpp"
#include "layout/formatting/turned_boxes.hpp"

namespace panto::layout {

/// Measures and lays out boxes of any kind, and remembers the results. Parents measure children
/// before they place them, which would otherwise take time exponential in the depth.
class LayoutState {
 public:
  /// Fragments refer to the boxes of `tree`, to which layout may add some.
  explicit LayoutState(BoxTree& tree)
      : tree_(tree), budget_(tree.budget()), turned_boxes_(budget_) {}

  Budget& budget() const { return budget_; }

  /// See FormattingContext.
  IntrinsicSizes content_widths(const CssBox& box);
  BoxFragmentPtr lay_out(const CssBox& box, const ConstraintSpace& space);

  const std::vector<InlineItem>& inline_items(const CssBox& block);

  TurnedBoxes& turned_boxes() { return turned_boxes_; }
  const TurnedBoxes& turned_boxes() const { return turned_boxes_; }
  /// A box for something that only layout finds the need for.
  CssBox& add_anonymous(const CssBox& parent) {
    return tree_.add_anonymous(BoxKind::block, BoxRole::independent, parent);
  }

 private:
  struct Results {
    std::optional<IntrinsicSizes> content_widths;
    std::vector<std::pair<ConstraintSpace, BoxFragmentPtr>> fragments;
    std::optional<std::vector<InlineItem>> inline_items;
  };

  const FormattingContext& context_of(const CssBox& box) const;

  BoxTree& tree_;
  Budget& budget_;
  TurnedBoxes turned_boxes_;
  std::unordered_map<const CssBox*, Results> results_;
};

}  // namespace panto::layout
