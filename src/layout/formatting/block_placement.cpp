#include "layout/formatting/block_placement.hpp"

#include "layout/formatting/alignment.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// CSS Box Alignment Level 3, section 6.1.1. Nothing where the box is to be placed as in CSS 2.
std::optional<style::Alignment> block_justification(const CssBox& container, const CssBox& child) {
  using enum style::Align;
  const style::Alignment alignment =
      self_alignment(child, child.style().justify_self(), container.style().justify_items(),
                     inline_axis(container));
  const bool is_usual = child.is_anonymous || alignment.align == automatic ||
                        alignment.align == normal || alignment.align == stretch;
  return is_usual ? std::nullopt : std::optional(alignment);
}

// Finds room for a box whose border box may overlap no float.
class FloatAvoider {
 public:
  FloatAvoider(LayoutState& state, const FlowBlock& parent, const CssBox& child)
      : state_(state),
        parent_(parent),
        child_(child),
        container_(parent.content_band()),
        margins_(child.margins(parent.inside.width)) {}

  /// A narrower box may be taller and so meet more floats, which narrow it again.
  std::optional<PlacedBlock> try_at(const Exclusions& floats, double top) const {
    for (Band band = floats.room(container_, top, 0);;) {
      const Band room = margin_box_room(band);
      const double width = block_width(state_, parent_, child_, room.width());
      const double left = block_left(parent_, child_, width, room);
      if (!fits({left, left + width}, band)) {
        return std::nullopt;
      }
      const BoxFragmentPtr fragment = state_.lay_out(child_, {parent_.inside, width});
      const Band narrowed = floats.room(band, top, fragment->size.height);
      if (!band.is_wider_than(narrowed)) {
        return PlacedBlock{fragment, {left, top}};
      }
      band = narrowed;
    }
  }

  PlacedBlock place_from(const Exclusions& floats, double top) const {
    std::optional<PlacedBlock> placed = try_at(floats, top);
    while (!placed) {
      top = floats.next_edge(top).value();
      placed = try_at(floats, top);
    }
    return *placed;
  }

 private:
  // The margins may lie under the floats.
  Band margin_box_room(Band band) const {
    if (!container_.is_wider_than(band)) {
      return band;
    }
    return {std::max(band.left, container_.left + margins_.left) - margins_.left,
            std::min(band.right, container_.right - margins_.right) + margins_.right};
  }

  // With no float on either side there is no better place, however wide the box is.
  bool fits(Band box, Band band) const {
    return !container_.is_wider_than(band) ||
           (box.width() <= band.width() + layout_unit &&
            (band.left == container_.left || box.left >= band.left - layout_unit) &&
            (band.right == container_.right || box.right <= band.right + layout_unit));
  }

  LayoutState& state_;
  const FlowBlock& parent_;
  const CssBox& child_;
  Band container_;
  Edges margins_;
};

}  // namespace

double block_width(LayoutState& state, const FlowBlock& parent, const CssBox& child, double room) {
  const bool fits_content =
      state.turned_boxes().is_orthogonal(child) || block_justification(*parent.fragment.box, child);
  return used_width(state, child, parent.inside, room,
                    fits_content ? AutoWidth::fit_content : AutoWidth::stretch);
}

double block_left(const FlowBlock& parent, const CssBox& child, double width, Band room) {
  const CssBox& container = *parent.fragment.box;
  const Sides<std::optional<double>> margins = computed_margins(child.style(), parent.inside.width);
  const double free_space =
      room.width() - width - margins.left.value_or(0) - margins.right.value_or(0);
  double share = container.is_rtl() ? 1 : 0;
  if (free_space > 0 && (!margins.left || !margins.right)) {
    share = margins.left ? 0 : (margins.right ? 1 : 0.5);
  } else if (const auto alignment = block_justification(container, child)) {
    const AlignmentAxis axis = inline_axis(container);
    return room.left + margins.left.value_or(0) +
           axis.to_forwards(distribute(*alignment, free_space, 1, axis).before, free_space);
  } else if (free_space > 0) {
    const style::TextAlign align = container.style().text_align();
    share = align == style::TextAlign::block_center  ? 0.5
            : align == style::TextAlign::block_right ? 1
            : align == style::TextAlign::block_left  ? 0
                                                     : share;
  }
  return room.left + margins.left.value_or(0) + free_space * share;
}

PlacedBlock place_independent_block(LayoutState& state, BlockFlow& flow, const FlowBlock& parent,
                                    const CssBox& child) {
  const Edges margins = child.margins(parent.inside.width);
  BoxFragment stand_in{.box = &child};
  FlowBlock block{stand_in};
  flow.open(block, margins.top, cleared_sides(child, *parent.fragment.box));

  const FloatAvoider avoider(state, parent, child);
  const BlockFlow::Forecast forecast = flow.forecast();
  if (!avoider.try_at(forecast.floats ? *forecast.floats : flow.floats(), forecast.top)) {
    flow.detach_margin();
  }
  flow.end_margin();
  PlacedBlock placed = avoider.place_from(flow.floats(), flow.edge());
  flow.advance_to(placed.corner.y + placed.fragment->size.height);
  flow.add_margin(margins.bottom);
  return placed;
}

}  // namespace panto::layout
