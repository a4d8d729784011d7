// What `content` and list markers come to (CSS Generated Content Level 3, CSS Lists Level 3).
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "layout/box_tree/counters.hpp"
#include "layout/box_tree/quotes.hpp"
#include "layout/core/budget.hpp"
#include "style/counter_styles/counter_styles.hpp"

namespace panto::layout {

/// An image is part of the style that it came from.
using ContentPiece = std::variant<std::string, const style::Image*>;

/// Follows one walk over the elements of a `foreignObject`, in tree order.
class ContentGenerator {
 public:
  ContentGenerator(const style::Cascade& cascade, Counters& counters, Budget& budget)
      : counter_styles_(cascade), counters_(counters), budget_(budget) {}

  /// For the current pseudo-element, whose `content` is a list.
  std::vector<ContentPiece> content_of(const StyledElement& styled);
  /// The current list item's `list-style-type`, written out.
  std::string marker_text(const StyledElement& item);

  QuoteDepth quote_depth() const { return quote_depth_; }
  void set_quote_depth(QuoteDepth depth) { quote_depth_ = depth; }

 private:
  void append_counter(std::string& text, const style::CounterFunction& function, Position where);
  void append(std::string& text, std::span<const std::string_view> parts, Position where);

  style::CounterStyles counter_styles_;
  Counters& counters_;
  QuoteDepth quote_depth_;
  Budget& budget_;
};

}  // namespace panto::layout
