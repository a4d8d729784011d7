// CSS Flexible Box Layout Level 1, section 9.
#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "layout/formatting/aspect_ratio.hpp"
#include "layout/formatting/flex/item.hpp"

namespace panto::layout {
namespace {

struct FlexLine {
  std::span<FlexItem> items;
  double cross_size = 0;
  /// The items that are aligned by their first baselines, and by their last.
  BaselineExtent first_group;
  BaselineExtent last_group;

  BaselineExtent& group_of(const FlexItem& item) {
    return item.alignment.align == style::Align::baseline ? first_group : last_group;
  }
};

class FlexAlgorithm {
 public:
  FlexAlgorithm(LayoutState& state, const CssBox& box, const ConstraintSpace& space)
      : state_(state),
        style_(box.style()),
        flex_(box),
        is_row_(flex_.main.is_horizontal),
        is_measurement_(space.is_measurement),
        fragment_(start_fragment(box, space)),
        height_sizing_(height_sizing(box, space)),
        inside_{fragment_.content_width(),
                definite_content_height(height_sizing_, fragment_.border_padding())},
        main_gap_(gap_along(flex_.main)),
        cross_gap_(gap_along(flex_.cross)) {}

  BoxFragment run() {
    determine_main_size();
    if (is_row_ || !is_measurement_) {
      determine_cross_size();
    }
    fragment_.size.height =
        (is_row_ ? cross_size_ : main_size_) + vertical(fragment_.border_padding());
    fragment_.has_automatic_height = !inside_.height;
    if (!is_measurement_) {
      place_lines();
      find_baselines();
    }
    return std::move(fragment_);
  }

  /// The max-content width of columns that wrap (section 9.9.2).
  double measure_columns() {
    determine_main_size();
    for (FlexLine& line : lines_) {
      for (const FlexItem& item : line.items) {
        line.cross_size =
            std::max(line.cross_size, outer_widths(state_, item.box(), inside_.height).max_content);
      }
    }
    return lines_size();
  }

 private:
  double gap_along(const AlignmentAxis& axis) const {
    return axis.is_horizontal ? used_gap(style_.column_gap(), inside_.width)
                              : used_gap(style_.row_gap(), inside_.height.value_or(0));
  }

  double inner_height(double content) const {
    const double border_padding = vertical(fragment_.border_padding());
    return height_sizing_.apply(content + border_padding) - border_padding;
  }

  // Sections 9.2 and 9.3.
  void determine_main_size() {
    for (const ItemSlot& slot : reserve_items(fragment_)) {
      items_.push_back(make_flex_item(state_, slot, flex_, inside_));
    }
    const double most_height = height_sizing_.clamp(height_sizing_.maximum);
    const double longest = collect_lines(
        is_row_ ? inside_.width
                : inside_.height.value_or(most_height - vertical(fragment_.border_padding())));
    main_size_ = is_row_ ? inside_.width : inner_height(longest);
  }

  // Gives the length of the longest line.
  double collect_lines(double available) {
    double longest = 0;
    for (std::span<FlexItem> rest = items_; !rest.empty();) {
      std::size_t count = 1;
      double length = rest.front().outer_hypothetical_size();
      for (; count < rest.size(); ++count) {
        const double longer = length + main_gap_ + rest[count].outer_hypothetical_size();
        if (!flex_.is_single_line && longer > available + layout_unit) {
          break;
        }
        length = longer;
      }
      longest = std::max(longest, length);
      lines_.push_back({rest.first(count)});
      rest = rest.subspan(count);
    }
    return longest;
  }

  void resolve_main_sizes(const FlexLine& line) const {
    std::vector<FlexLength> lengths;
    double available = main_size_ + main_gap_;
    for (const FlexItem& item : line.items) {
      lengths.push_back(item.length);
      available -= item.main_margins.sum() + main_gap_;
    }
    const std::vector<double> sizes =
        resolve_flexible_lengths(lengths, available, state_.budget().task());
    for (std::size_t index = 0; index < sizes.size(); ++index) {
      line.items[index].main_size = sizes[index];
    }
  }

  // Section 9.4.
  void determine_cross_size() {
    for (FlexLine& line : lines_) {
      resolve_main_sizes(line);
      for (FlexItem& item : line.items) {
        item.cross_size = hypothetical_cross_size(item);
        line.cross_size = std::max(line.cross_size, item.cross_size + item.cross_margins.sum());
        if (item.aligns_baseline) {
          const Edges margins = item.box().margins(inside_.width);
          item.baseline = is_row_
                              ? baseline_extent(*lay_out_item(item), item.alignment.align, margins)
                              : sideways_baseline_extent(item.cross_size, margins);
          line.group_of(item).include(item.baseline);
          line.cross_size = std::max(line.cross_size, line.group_of(item).height());
        }
      }
    }
    cross_size_ = is_row_ ? inner_height(lines_size()) : inside_.width;
  }

  double lines_size() const {
    double size = 0;
    for (const FlexLine& line : lines_) {
      size += line.cross_size + cross_gap_;
    }
    return lines_.empty() ? 0 : size - cross_gap_;
  }

  double hypothetical_cross_size(const FlexItem& item) const {
    if (!is_row_) {
      return preferred_ratio(item.box(), inside_.width)
                 ? used_width(state_, item.box(), inside_, inside_.width, AutoWidth::fit_content,
                              item.main_size)
                 : *item.early_cross_size;
    }
    const bool can_outgrow_container =
        height_sizing_.grows_to_content && !preferred_ratio(item.box(), inside_.width);
    if (item.early_cross_size && !can_outgrow_container) {
      return *item.early_cross_size;
    }
    const bool is_laid_out_again = item.stretches || (is_measurement_ && !item.aligns_baseline);
    return is_laid_out_again ? measure_height(state_, item.box(), {inside_, item.main_size})
                             : lay_out_item(item)->size.height;
  }

  // Section 9.8 says which heights percentages can refer to.
  BoxFragmentPtr lay_out_item(const FlexItem& item) const {
    if (is_row_) {
      const auto height = item.stretches ? std::optional(item.cross_size) : std::nullopt;
      return state_.lay_out(item.box(), {inside_, item.main_size, height});
    }
    return state_.lay_out(item.box(),
                          {.container = inside_,
                           .width = item.cross_size,
                           .height = item.main_size,
                           .is_height_indefinite = !inside_.height && !item.has_definite_basis});
  }

  // Section 9.4, steps 9 and 11, and section 9.6.
  void place_lines() {
    const style::Alignment alignment = style_.align_content();
    const double free_space = cross_size_ - lines_size();
    const bool fills = flex_.is_single_line || (alignment.is_normal_or_stretch() && free_space > 0);
    const Spacing spacing =
        fills ? Spacing{} : distribute(alignment, free_space, lines_.size(), flex_.cross);
    double position = spacing.before;
    for (FlexLine& line : lines_) {
      line.cross_size += fills ? free_space / static_cast<double>(lines_.size()) : 0;
      stretch_items(line);
      place_items(line, position);
      position += line.cross_size + cross_gap_ + spacing.between;
    }
  }

  void stretch_items(const FlexLine& line) const {
    for (FlexItem& item : line.items) {
      if (item.stretches) {
        const SizingProperties sizing =
            is_row_ ? resolved_height_sizing(state_, item.box(), inside_, item.main_size)
                    : width_sizing(state_, item.box(), inside_.width);
        item.cross_size = sizing.clamp(line.cross_size - item.cross_margins.sum());
      }
    }
  }

  // Section 9.5.
  void place_items(FlexLine& line, double line_start) {
    double free_space = main_size_ + main_gap_;
    int automatic_margins = 0;
    for (const FlexItem& item : line.items) {
      free_space -= item.main_size + item.main_margins.sum() + main_gap_;
      automatic_margins += item.main_margins.automatic_count();
    }
    const double automatic =
        automatic_margins > 0 && free_space > 0 ? free_space / automatic_margins : 0;
    const Spacing spacing = distribute(flex_.justify_content, automatic > 0 ? 0 : free_space,
                                       line.items.size(), flex_.main);
    double position = spacing.before;
    for (const FlexItem& item : line.items) {
      position += item.main_margins.before.value_or(automatic);
      const double along = flex_.main.to_forwards(position, main_size_ - item.main_size);
      const double across = flex_.cross.to_forwards(line_start + cross_offset(item, line),
                                                    cross_size_ - item.cross_size);
      ChildFragment& child = fragment_.children[item.slot.index];
      child = {child.offset + (is_row_ ? Point{along, across} : Point{across, along}),
               lay_out_item(item)};
      position += item.main_size + item.main_margins.after.value_or(automatic) + main_gap_ +
                  spacing.between;
    }
  }

  double cross_offset(const FlexItem& item, FlexLine& line) const {
    const double free_space = line.cross_size - item.cross_size - item.cross_margins.sum();
    if (!item.aligns_baseline) {
      return aligned_offset(item.alignment, item.cross_margins, free_space, flex_.cross);
    }
    const BaselineExtent& group = line.group_of(item);
    const double within_group = flex_.cross.runs_backwards() ? group.descent - item.baseline.descent
                                                             : group.ascent - item.baseline.ascent;
    return *item.cross_margins.before + within_group +
           distribute(item.alignment, line.cross_size - group.height(), 1, flex_.cross).before;
  }

  // The item that gives the container its baseline of this kind: one in the line at that edge that
  // is aligned by a baseline, or else the one in that corner.
  const FlexItem& baseline_item(style::Align kind) const {
    const bool is_first = kind == style::Align::baseline;
    const FlexLine& line = is_first != flex_.cross.is_reversed ? lines_.front() : lines_.back();
    const FlexItem* found =
        is_first != flex_.main.is_reversed ? &line.items.front() : &line.items.back();
    for (const FlexItem& item : line.items) {
      if (is_row_ && item.aligns_baseline &&
          (!found->aligns_baseline || item.alignment.align == kind)) {
        found = &item;
      }
    }
    return *found;
  }

  double baseline(style::Align kind) const {
    const FlexItem& item = baseline_item(kind);
    const ChildFragment& child = fragment_.children[item.slot.index];
    const style::Align own = is_row_ && item.aligns_baseline ? item.alignment.align : kind;
    return child.offset.y + baseline_of(*std::get<BoxFragmentPtr>(child.content), own);
  }

  // Section 8.5.
  void find_baselines() {
    if (!lines_.empty()) {
      fragment_.first_baseline = baseline(style::Align::baseline);
      fragment_.last_baseline = baseline(style::Align::last_baseline);
    }
  }

  LayoutState& state_;
  const style::ComputedStyle& style_;
  FlexStyle flex_;
  bool is_row_;
  bool is_measurement_;
  BoxFragment fragment_;
  SizingProperties height_sizing_;
  ContainingBlock inside_;
  double main_gap_;
  double cross_gap_;
  std::vector<FlexItem> items_;
  std::vector<FlexLine> lines_;
  double main_size_ = 0;
  double cross_size_ = 0;
};

// Section 9.9, with the sums of contributions that browsers use along a row.
IntrinsicSizes flex_content_widths(LayoutState& state, const CssBox& box) {
  const FlexStyle flex(box);
  const bool is_row = flex.main.is_horizontal;
  const ContainingBlock inside{0, definite_content_height(box)};
  IntrinsicSizes widths;
  double gap = 0;
  for (const CssBox* child : box.children) {
    if (child->role == BoxRole::absolute) {
      continue;
    }
    const IntrinsicSizes own =
        outer_widths(state, *child, inside.height, definite_stretched_height(*child, flex, inside));
    widths.min_content = is_row && flex.is_single_line
                             ? widths.min_content + gap + own.min_content
                             : std::max(widths.min_content, own.min_content);
    widths.max_content = is_row ? widths.max_content + gap + own.max_content
                                : std::max(widths.max_content, own.max_content);
    gap = used_gap(box.style().column_gap(), 0);
  }
  if (!is_row && !flex.is_single_line) {
    const ConstraintSpace space{.width = widths.max_content + horizontal(box.border_padding(0))};
    widths.max_content = FlexAlgorithm(state, box, space).measure_columns();
  }
  widths.min_content = std::max(0.0, widths.min_content);
  widths.max_content = std::max(widths.min_content, widths.max_content);
  return widths;
}

BoxFragment lay_out_flex(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  return FlexAlgorithm(state, box, space).run();
}

}  // namespace

const FormattingContext flex_formatting_context{flex_content_widths, lay_out_flex};

}  // namespace panto::layout
