// How far down a block formatting context has got: collapsing margins, clearance and floats (CSS 2,
// sections 8.3.1, 9.5.1 and 9.5.2). Places are measured from the corner of its root's border box.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "layout/formatting/exclusions.hpp"
#include "layout/formatting/formatting_context.hpp"

namespace panto::layout {

/// Margins that touch and so count as one.
struct CollapsedMargin {
  double positive = 0;
  double negative = 0;

  void add(double margin) { add({std::max(margin, 0.0), std::min(margin, 0.0)}); }
  void add(const CollapsedMargin& other) {
    positive = std::max(positive, other.positive);
    negative = std::min(negative, other.negative);
  }
  double size() const { return positive + negative; }
};

/// A block-level box while it is being laid out.
struct FlowBlock {
  BoxFragment& fragment;
  ContainingBlock inside;
  double left = 0;
  /// Unknown for as long as later margins can still collapse with its top margin.
  std::optional<double> top;
  /// How far floats push the start of its first line, and with that its marker.
  double start_intrusion = 0;
  /// Whether its first line is the first of its element, and so is indented.
  bool starts_element = true;
  /// Whether anything in the flow comes after it.
  bool is_followed = false;

  Band content_band() const {
    const double start = left + fragment.border_padding().left;
    return {start, start + inside.width};
  }
};

/// Blocks wait for their tops until something ends the margin above them, and so do the floats in
/// them. Nothing is therefore laid out twice.
class BlockFlow {
 public:
  BlockFlow(Budget& budget, Position where, double top) : floats_(budget, where), edge_(top) {}

  const Exclusions& floats() const { return floats_; }
  /// The end of the last content, which the pending margin follows.
  double edge() const { return edge_; }
  double edge_after_margin() const { return edge_ + margin_.size(); }
  /// Whether the pending margin comes from an empty block with clearance, and so stays within the
  /// parent.
  bool follows_clearance() const { return follows_clearance_; }

  /// Starts a block, which must outlive the wait for its top.
  void open(FlowBlock& block, double top_margin, FloatSides clear);
  /// Ends the pending margin, and with it the wait of every block and float.
  void end_margin();
  /// Ends the innermost block, whose margins collapse through it.
  void close_empty(double bottom_margin);
  /// Goes on below some content.
  void advance_to(double edge);
  /// Goes on below a block. The margin of its last child may pass through its bottom edge.
  void end_block_at(double edge, bool passes_margin);
  void add_margin(double margin);

  /// The top that the innermost block would get if the margin ended now, and the floats then.
  struct Forecast {
    double top = 0;
    std::optional<Exclusions> floats;
  };
  Forecast forecast() const;
  /// Parts the innermost block's top margin from those before it, as if it had clearance. Floats
  /// are about to push it down.
  void detach_margin();

  /// Adds a float to `parent`, at the edge or else as soon as that is known.
  void add_float(FlowBlock& parent, const BoxFragmentPtr& fragment);

 private:
  struct WaitingBlock {
    FlowBlock* block = nullptr;
    CollapsedMargin margin_before;
    /// Its top margin, and those within it that have collapsed with that.
    CollapsedMargin own_margin;
    /// The bottom of the floats that it clears.
    double floor = 0;
    /// Whether it lies at its floor whatever its margins are.
    bool is_pinned = false;
    /// How many of the waiting floats come before it.
    std::size_t floats_before = 0;

    bool has_clearance(double hypothetical_top) const {
      return is_pinned || floor > hypothetical_top;
    }
  };

  struct WaitingFloat {
    FloatRequest request;
    BoxFragment* parent = nullptr;
    std::size_t child_index = 0;
  };

  void settle(std::size_t first_block, std::size_t end_block, double top);
  void place(const WaitingFloat& waiting, double top, double parent_top);
  void forget_waiting();

  Exclusions floats_;
  double edge_;
  CollapsedMargin margin_;
  bool follows_clearance_ = false;
  /// Each is the parent of the next.
  std::vector<WaitingBlock> waiting_blocks_;
  std::vector<WaitingFloat> waiting_floats_;
  FloatSides waiting_sides_;
};

}  // namespace panto::layout
