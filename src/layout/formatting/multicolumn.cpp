#include "layout/formatting/multicolumn.hpp"

#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>

#include "layout/formatting/block.hpp"
#include "layout/formatting/block_placement.hpp"
#include "layout/formatting/column_breaks.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

double gap_between_columns(const CssBox& box, double width) {
  const style::ComputedStyle& style = box.style();
  return style.column_gap() ? used_length(*style.column_gap(), width) : style.font_size().pixels();
}

struct ColumnGeometry {
  std::size_t count = 1;
  double width = 0;
  double gap = 0;
};

// Section 3.4.
ColumnGeometry column_geometry(const CssBox& box, double available) {
  const style::ComputedStyle& style = box.style();
  const double gap = gap_between_columns(box, available);
  double count = style.column_count() ? *style.column_count() : std::numeric_limits<int>::max();
  if (const std::optional<double> wanted = used_length(style.column_width(), 0)) {
    count = std::min(count, std::floor((available + gap) / (std::max(*wanted, 1.0) + gap)));
  }
  count = std::max(count, 1.0);
  return {static_cast<std::size_t>(count), std::max(0.0, (available + gap) / count - gap), gap};
}

bool spans_columns(const CssBox* box) {
  return box->style().column_span() == style::ColumnSpan::all && box->role != BoxRole::floated &&
         box->role != BoxRole::absolute;
}

// Rows of columns, with the boxes that span them in between.
class MulticolumnLayout {
 public:
  MulticolumnLayout(LayoutState& state, const CssBox& box, const ConstraintSpace& space)
      : state_(state),
        box_(box),
        fragment_(start_fragment(box, space)),
        edges_(fragment_.border_padding()),
        sizing_(height_sizing(box, space)),
        inside_{fragment_.content_width(), definite_content_height(sizing_, edges_)},
        geometry_(column_geometry(box, inside_.width)),
        y_(edges_.top) {}

  BoxFragment run() {
    std::span<CssBox* const> rest = box_.children;
    if (rest.empty()) {
      add_row(rest, true);
    }
    while (!rest.empty()) {
      const auto count =
          static_cast<std::size_t>(std::ranges::find_if(rest, spans_columns) - rest.begin());
      if (count == 0) {
        add_spanner(*rest.front());
      } else {
        add_row(rest.first(count), count == rest.size());
      }
      rest = rest.subspan(std::max<std::size_t>(count, 1));
    }
    fragment_.size.height = sizing_.apply(y_ + margin_.size() + edges_.bottom);
    return std::move(fragment_);
  }

 private:
  // Section 6.1: only the margins of neighbouring spanners collapse.
  void add_spanner(const CssBox& spanner) {
    const Edges margins = spanner.margins(inside_.width);
    const FlowBlock parent{fragment_, inside_};
    const double width = block_width(state_, parent, spanner, inside_.width);
    const BoxFragmentPtr laid = state_.lay_out(spanner, {inside_, width});
    margin_.add(margins.top);
    y_ += std::exchange(margin_, {}).size();
    fragment_.children.push_back(
        {{block_left(parent, spanner, width, parent.content_band()), y_}, laid});
    y_ += laid->size.height;
    margin_.add(margins.bottom);
  }

  void add_row(std::span<CssBox* const> children, bool is_last) {
    y_ += std::exchange(margin_, {}).size();
    BoxFragment flow{.box = &box_, .size = {geometry_.width, 0}};
    flow.size.height = fill_with_flow(state_, flow, {geometry_.width, inside_.height}, children);
    const ColumnBreaks breaks(state_, flow);

    // Section 7.1. What the height leaves no room for goes on in further columns.
    const double room =
        std::max(0.0, sizing_.apply(std::numeric_limits<double>::infinity()) - edges_.bottom - y_);
    const bool balances = !is_last || box_.style().column_fill() == style::ColumnFill::balance;
    const double height =
        std::min(room, balances ? breaks.balanced_height(geometry_.count) : flow.size.height);
    const std::vector<FlowRange> columns =
        breaks.columns(height, std::numeric_limits<std::size_t>::max());

    for (std::size_t index = 1; index < columns.size(); ++index) {
      add_rule((column_left(index - 1) + column_left(index) + geometry_.width) / 2,
               is_last && sizing_.preferred ? room : height);
    }
    std::size_t index = 0;
    for (std::vector<ChildFragment>& column : cut_into_columns(state_, flow, columns, height)) {
      for (ChildFragment& child : column) {
        child.offset = child.offset + Point{column_left(index), y_};
        fragment_.children.push_back(std::move(child));
      }
      ++index;
    }
    if (flow.first_baseline && !fragment_.first_baseline) {
      fragment_.first_baseline = y_ + *flow.first_baseline;
    }
    y_ += height;
  }

  double column_left(std::size_t index) const {
    const double start = static_cast<double>(index) * (geometry_.width + geometry_.gap);
    return edges_.left + (box_.is_rtl() ? inside_.width - start - geometry_.width : start);
  }

  // Section 4.2. A rule is drawn as the left border of an empty box.
  void add_rule(double middle, double height) {
    const Border rule = column_rule_of(box_.style());
    if (rule.width == 0) {
      return;
    }
    if (rule_box_ == nullptr) {
      rule_box_ = &state_.add_anonymous(box_);
      rule_box_->borders = {rule, rule, rule, rule};
    }
    fragment_.children.push_back({{middle - rule.width / 2, y_},
                                  share({rule_box_, {rule.width, height}, {.left = rule.width}})});
  }

  LayoutState& state_;
  const CssBox& box_;
  BoxFragment fragment_;
  Edges edges_;
  SizingProperties sizing_;
  ContainingBlock inside_;
  ColumnGeometry geometry_;
  double y_;
  CollapsedMargin margin_;
  CssBox* rule_box_ = nullptr;
};

// As Chromium does; the specification leaves it open.
IntrinsicSizes multicolumn_content_widths(LayoutState& state, const CssBox& box) {
  const IntrinsicSizes one = block_formatting_context.content_widths(state, box);
  const double count = box.style().column_count() ? *box.style().column_count() : 1;
  const double gaps = (count - 1) * gap_between_columns(box, 0);
  if (const std::optional<double> wanted = used_length(box.style().column_width(), 0)) {
    return {std::min(one.min_content, *wanted), std::max(one.max_content, *wanted) * count + gaps};
  }
  return {one.min_content * count + gaps, one.max_content * count + gaps};
}

BoxFragment lay_out_multicolumn(LayoutState& state, const CssBox& box,
                                const ConstraintSpace& space) {
  return MulticolumnLayout(state, box, space).run();
}

}  // namespace

const FormattingContext multicolumn_formatting_context{multicolumn_content_widths,
                                                       lay_out_multicolumn};

}  // namespace panto::layout
