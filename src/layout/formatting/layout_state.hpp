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
  struct KnownFragment {
    ConstraintSpace space;
    BoxFragmentPtr fragment;
    /// Whether it has a shell without its content, and so serves only to measure.
    bool is_hollow = false;
  };
  struct Results {
    std::optional<IntrinsicSizes> content_widths;
    std::vector<KnownFragment> fragments;
    std::optional<std::vector<InlineItem>> inline_items;
  };

  const FormattingContext& context_of(const CssBox& box) const;
  bool is_shell(const CssBox& box) const;
  BoxFragmentPtr lay_out_afresh(const CssBox& box, const ConstraintSpace& space);

  BoxTree& tree_;
  Budget& budget_;
  TurnedBoxes turned_boxes_;
  std::unordered_map<const CssBox*, Results> results_;
  /// Whether the layout under way, or one around it, is only a measurement.
  bool is_measuring_ = false;
  /// Whether the layout under way has used a hollow fragment.
  bool has_hollow_ = false;
};

}  // namespace panto::layout
