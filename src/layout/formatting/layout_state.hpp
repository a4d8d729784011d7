#pragma once

#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "layout/formatting/formatting_context.hpp"
#include "layout/formatting/inline_items.hpp"

namespace panto::layout {

/// Measures and lays out boxes of any kind, and remembers the results. Parents measure children
/// before they place them, which would otherwise take time exponential in the depth.
class LayoutState {
 public:
  explicit LayoutState(Budget& budget) : budget_(budget) {}

  Budget& budget() const { return budget_; }

  /// See FormattingContext.
  IntrinsicSizes content_widths(const CssBox& box);
  BoxFragmentPtr lay_out(const CssBox& box, const ConstraintSpace& space);

  const std::vector<InlineItem>& inline_items(const CssBox& block);

 private:
  struct Results {
    std::optional<IntrinsicSizes> content_widths;
    std::vector<std::pair<ConstraintSpace, BoxFragmentPtr>> fragments;
    std::optional<std::vector<InlineItem>> inline_items;
  };

  Budget& budget_;
  std::unordered_map<const CssBox*, Results> results_;
};

}  // namespace panto::layout
