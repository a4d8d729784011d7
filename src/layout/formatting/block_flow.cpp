#include "layout/formatting/block_flow.hpp"

namespace panto::layout {

void BlockFlow::open(FlowBlock& block, double top_margin, FloatSides clear) {
  // The block's margin would take waiting floats down with it, so no margin can get it past them.
  const bool is_pinned = clear.intersects(waiting_sides_);
  if (is_pinned) {
    end_margin();
  }
  waiting_blocks_.push_back(
      {&block, margin_, {}, floats_.bottom(clear), is_pinned, waiting_floats_.size()});
  add_margin(top_margin);
}

void BlockFlow::end_margin() {
  double top = edge_after_margin();
  std::size_t first = 0;
  bool is_below_clearance = false;
  for (std::size_t index = 0; index < waiting_blocks_.size(); ++index) {
    const WaitingBlock& waiting = waiting_blocks_[index];
    if (waiting.has_clearance(top)) {
      settle(first, index, is_below_clearance ? top : edge_ + waiting.margin_before.size());
      first = index;
      top = waiting.floor;
      is_below_clearance = true;
    }
  }
  settle(first, waiting_blocks_.size(), top);
  forget_waiting();
  advance_to(top);
}

void BlockFlow::close_empty(double bottom_margin) {
  const WaitingBlock empty = waiting_blocks_.back();
  if (empty.has_clearance(edge_after_margin())) {
    // Clearance lies above the top margin, which still collapses with those that follow.
    end_margin();
    margin_ = empty.own_margin;
    edge_ -= margin_.size();
    follows_clearance_ = true;
  } else if (waiting_blocks_.size() == 1) {
    settle(0, 1, edge_after_margin());
    forget_waiting();
  } else {
    waiting_blocks_.pop_back();
    waiting_blocks_.back().own_margin.add(empty.own_margin);
  }
  add_margin(bottom_margin);
}

void BlockFlow::advance_to(double edge) {
  edge_ = edge;
  margin_ = {};
  follows_clearance_ = false;
}

void BlockFlow::end_block_at(double edge, bool passes_margin) {
  const CollapsedMargin inner = margin_;
  advance_to(edge);
  margin_ = passes_margin ? inner : CollapsedMargin{};
}

void BlockFlow::add_margin(double margin) {
  margin_.add(margin);
  if (!waiting_blocks_.empty()) {
    waiting_blocks_.back().own_margin.add(margin);
  }
}

BlockFlow::Forecast BlockFlow::forecast() const {
  Forecast forecast{edge_after_margin()};
  for (const WaitingBlock& waiting : waiting_blocks_) {
    forecast.top = waiting.has_clearance(forecast.top) ? waiting.floor : forecast.top;
  }
  if (!waiting_floats_.empty()) {
    forecast.floats.emplace(floats_.below(forecast.top));
    for (const WaitingFloat& waiting : waiting_floats_) {
      forecast.floats->place(waiting.request, forecast.top);
    }
  }
  return forecast;
}

void BlockFlow::detach_margin() {
  WaitingBlock& waiting = waiting_blocks_.back();
  if (!waiting.has_clearance(edge_after_margin()) && waiting_blocks_.size() > 1) {
    WaitingBlock detached = waiting;
    waiting_blocks_.pop_back();
    margin_ = detached.margin_before;
    end_margin();
    detached.floats_before = 0;
    waiting_blocks_.push_back(detached);
  }
}

void BlockFlow::add_float(FlowBlock& parent, const BoxFragmentPtr& fragment) {
  const CssBox& box = *fragment->box;
  const CssBox& container = *parent.fragment.box;
  const Edges margins = box.margins(parent.inside.width);
  const WaitingFloat waiting{
      {{fragment->size.width + horizontal(margins), fragment->size.height + vertical(margins)},
       floated_side(box, container),
       cleared_sides(box, container),
       parent.content_band()},
      &parent.fragment,
      parent.fragment.children.size()};
  // `place` adds the corner of the margin box.
  parent.fragment.children.push_back({{margins.left - parent.left, margins.top}, fragment});
  if (parent.top) {
    place(waiting, edge_after_margin(), *parent.top);
  } else {
    waiting_floats_.push_back(waiting);
    (waiting.request.side == Side::left ? waiting_sides_.left : waiting_sides_.right) = true;
  }
}

// Gives some of the waiting blocks their top, and places the floats that came while they were the
// innermost.
void BlockFlow::settle(std::size_t first_block, std::size_t end_block, double top) {
  const auto floats_before = [&](std::size_t block) {
    return block < waiting_blocks_.size() ? waiting_blocks_[block].floats_before
                                          : waiting_floats_.size();
  };
  for (std::size_t index = first_block; index < end_block; ++index) {
    waiting_blocks_[index].block->top = top;
  }
  for (std::size_t index = floats_before(first_block); index < floats_before(end_block); ++index) {
    place(waiting_floats_[index], top, top);
  }
}

void BlockFlow::place(const WaitingFloat& waiting, double top, double parent_top) {
  Point& offset = waiting.parent->children[waiting.child_index].offset;
  offset = offset + floats_.place(waiting.request, top) - Point{0, parent_top};
}

void BlockFlow::forget_waiting() {
  waiting_blocks_.clear();
  waiting_floats_.clear();
  waiting_sides_ = {};
}

}  // namespace panto::layout
