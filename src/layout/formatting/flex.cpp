// CSS Flexible Box Layout Level 1, section 9.
#include <cstddef>
#include <span>

#include "layout/formatting/alignment.hpp"
#include "layout/formatting/flex_lengths.hpp"
#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

using style::Align;
using style::FlexWrap;

// An item's two margins along an axis, from its flex-start. Nothing stands for `auto`.
struct AxisMargins {
  std::optional<double> before;
  std::optional<double> after;

  double sum() const { return before.value_or(0) + after.value_or(0); }
  int automatic_count() const { return (before ? 0 : 1) + (after ? 0 : 1); }
};

AxisMargins margins_along(const Sides<std::optional<double>>& margins, const FlexAxis& axis) {
  const Side forwards = axis.is_horizontal ? Side::left : Side::top;
  const Side start = axis.runs_backwards() ? opposite(forwards) : forwards;
  return {margins[start], margins[opposite(start)]};
}

struct FlexItem {
  const CssBox* box = nullptr;
  AxisMargins main_margins;
  AxisMargins cross_margins;
  style::Alignment alignment;
  FlexLength length;
  double main_size = 0;
  BoxFragmentPtr fragment;

  double baseline() const {
    return cross_margins.before.value_or(0) +
           fragment->first_baseline.value_or(fragment->size.height);
  }
};

struct FlexLine {
  std::span<FlexItem> items;
  double cross_size = 0;
  /// Of the items that are aligned by theirs.
  double baseline = 0;
};

class FlexAlgorithm {
 public:
  FlexAlgorithm(LayoutState& state, const CssBox& box, const ConstraintSpace& space)
      : state_(state),
        style_(box.style()),
        fragment_(start_fragment(box, space)),
        height_sizing_(height_sizing(box, space)),
        inside_{fragment_.content_width(),
                definite_content_height(height_sizing_, fragment_.border_padding())},
        main_(main_axis(box)),
        cross_(cross_axis(box)),
        is_single_line_(style_.flex_wrap() == FlexWrap::nowrap),
        main_gap_(gap_along(main_)),
        cross_gap_(gap_along(cross_)) {}

  BoxFragment run() {
    collect_items();
    const double border_padding = vertical(fragment_.border_padding());
    std::vector<FlexLine> lines = break_lines(
        main_.is_horizontal ? inside_.width
                            : inside_.height.value_or(height_sizing_.maximum - border_padding));
    double longest = 0;
    for (const FlexLine& line : lines) {
      longest = std::max(longest, wanted_length(line.items));
    }
    main_size_ = main_.is_horizontal
                     ? inside_.width
                     : height_sizing_.apply(longest + border_padding) - border_padding;

    double cross_total = -cross_gap_;
    for (FlexLine& line : lines) {
      size_items(line);
      cross_total += line.cross_size + cross_gap_;
    }
    cross_total = lines.empty() ? 0 : cross_total;
    cross_size_ = main_.is_horizontal
                      ? height_sizing_.apply(cross_total + border_padding) - border_padding
                      : inside_.width;
    fragment_.size.height = (main_.is_horizontal ? cross_size_ : main_size_) + border_padding;
    place_lines(lines, cross_size_ - cross_total);
    return std::move(fragment_);
  }

 private:
  double gap_along(const FlexAxis& axis) const {
    return axis.is_horizontal ? used_length(style_.column_gap(), inside_.width)
                              : used_length(style_.row_gap(), inside_.height.value_or(0));
  }
  double cross_size_of(const FlexItem& item) const {
    return main_.is_horizontal ? item.fragment->size.height : item.fragment->size.width;
  }
  bool aligns_baseline(const FlexItem& item) const {
    return main_.is_horizontal && item.alignment.align == Align::baseline &&
           item.cross_margins.automatic_count() == 0;
  }
  bool stretches(const FlexItem& item) const {
    const style::ComputedStyle& style = item.box->style();
    const style::BoxSize& size = main_.is_horizontal ? style.height() : style.width();
    return (item.alignment.align == Align::normal || item.alignment.align == Align::stretch) &&
           size.is(style::SizeKeyword::automatic) && item.cross_margins.automatic_count() == 0;
  }

  void collect_items() {
    for (const CssBox* child : fragment_.box->children) {
      if (child->role == BoxRole::absolute) {
        fragment_.children.push_back(
            {{fragment_.border_padding().left, fragment_.border_padding().top},
             Placeholder{child}});
        continue;
      }
      const Sides<std::optional<double>> margins = computed_margins(child->style(), inside_.width);
      FlexItem item{child, margins_along(margins, main_), margins_along(margins, cross_),
                    cross_alignment(*child, *fragment_.box)};
      item.length = length_of(item);
      items_.push_back(std::move(item));
    }
    std::ranges::stable_sort(items_, {},
                             [](const FlexItem& item) { return item.box->style().order(); });
  }

  // The width of an item in a column, before lines are known.
  double column_item_width(const FlexItem& item) const {
    if (is_single_line_ && stretches(item)) {
      return width_sizing(state_, *item.box, inside_.width)
          .clamp(inside_.width - item.cross_margins.sum());
    }
    return used_width(state_, *item.box, inside_, inside_.width, AutoWidth::fit_content);
  }

  IntrinsicSizes content_lengths(const FlexItem& item, double border_padding) const {
    if (main_.is_horizontal) {
      const IntrinsicSizes widths = state_.content_widths(*item.box);
      return {widths.min_content + border_padding, widths.max_content + border_padding};
    }
    const ConstraintSpace measuring{inside_, column_item_width(item), std::nullopt, true};
    const double height = state_.lay_out(*item.box, measuring)->size.height;
    return {height, height};
  }

  // Sections 9.2 and 4.5.
  FlexLength length_of(const FlexItem& item) const {
    const CssBox& box = *item.box;
    const style::ComputedStyle& style = box.style();
    const bool is_row = main_.is_horizontal;
    const Edges edges = box.border_padding(inside_.width);
    const double border_padding = is_row ? horizontal(edges) : vertical(edges);
    SizingProperties sizing =
        is_row ? width_sizing(state_, box, inside_.width) : height_sizing(box, inside_);
    const IntrinsicSizes content = content_lengths(item, border_padding);

    const style::BoxSize& basis = style.flex_basis();
    const std::optional<double> written =
        basis.is(style::SizeKeyword::automatic)
            ? sizing.preferred
            : border_box_size(box, basis, is_row ? inside_.width : inside_.height, border_padding);
    const style::BoxSize& least = is_row ? style.min_width() : style.min_height();
    if (least.is(style::SizeKeyword::automatic) && !box.clips_overflow()) {
      sizing.minimum = std::max(
          sizing.minimum, std::min({content.min_content, sizing.preferred.value_or(sizing.maximum),
                                    sizing.maximum}));
    }
    return {written.value_or(basis.is(style::SizeKeyword::min_content) ? content.min_content
                                                                       : content.max_content),
            sizing, border_padding, style.flex_grow(), style.flex_shrink()};
  }

  double wanted_length(std::span<const FlexItem> items) const {
    double length = -main_gap_;
    for (const FlexItem& item : items) {
      length += item.length.hypothetical() + item.main_margins.sum() + main_gap_;
    }
    return length;
  }

  std::vector<FlexLine> break_lines(double available) {
    std::vector<FlexLine> lines;
    for (std::span<FlexItem> rest = items_; !rest.empty();) {
      std::size_t count = 1;
      for (double length = wanted_length(rest.first(1)); count < rest.size(); ++count) {
        length += main_gap_ + wanted_length(rest.subspan(count, 1));
        if (!is_single_line_ && length > available + layout_unit) {
          break;
        }
      }
      lines.push_back({rest.first(count)});
      rest = rest.subspan(count);
    }
    return lines;
  }

  BoxFragmentPtr lay_out_item(const FlexItem& item, std::optional<double> cross_size) const {
    if (main_.is_horizontal) {
      return state_.lay_out(*item.box, {inside_, item.main_size, cross_size});
    }
    return state_.lay_out(
        *item.box, {inside_, cross_size ? *cross_size : column_item_width(item), item.main_size});
  }

  void size_items(FlexLine& line) const {
    std::vector<FlexLength> lengths;
    double available = main_size_ + main_gap_;
    for (const FlexItem& item : line.items) {
      lengths.push_back(item.length);
      available -= item.main_margins.sum() + main_gap_;
    }
    const std::vector<double> sizes =
        resolve_flexible_lengths(lengths, available, state_.budget().task());
    double descent = 0;
    for (std::size_t index = 0; index < sizes.size(); ++index) {
      FlexItem& item = line.items[index];
      item.main_size = sizes[index];
      item.fragment = lay_out_item(item, std::nullopt);
      const double outer = cross_size_of(item) + item.cross_margins.sum();
      if (aligns_baseline(item)) {
        line.baseline = std::max(line.baseline, item.baseline());
        descent = std::max(descent, outer - item.baseline());
      }
      line.cross_size = std::max({line.cross_size, outer, line.baseline + descent});
    }
  }

  void place_lines(std::vector<FlexLine>& lines, double free_space) {
    const style::Alignment alignment = style_.align_content();
    const bool is_stretched = alignment.align == Align::normal || alignment.align == Align::stretch;
    const bool fills = is_single_line_ || (is_stretched && free_space > 0);
    const Spacing spacing =
        fills ? Spacing{} : distribute(alignment, free_space, lines.size(), cross_);
    double position = spacing.before;
    for (FlexLine& line : lines) {
      line.cross_size += fills ? free_space / static_cast<double>(lines.size()) : 0;
      place_items(line, position);
      position += line.cross_size + cross_gap_ + spacing.between;
    }
  }

  void place_items(const FlexLine& line, double line_start) {
    double free_space = main_size_ + main_gap_;
    int automatic_margins = 0;
    for (const FlexItem& item : line.items) {
      free_space -= item.main_size + item.main_margins.sum() + main_gap_;
      automatic_margins += item.main_margins.automatic_count();
    }
    const double automatic =
        automatic_margins > 0 && free_space > 0 ? free_space / automatic_margins : 0;
    const Spacing spacing = distribute(style_.justify_content(), automatic > 0 ? 0 : free_space,
                                       line.items.size(), main_);
    double position = spacing.before;
    for (FlexItem& item : line.items) {
      if (stretches(item)) {
        const SizingProperties sizing = main_.is_horizontal
                                            ? height_sizing(*item.box, inside_)
                                            : width_sizing(state_, *item.box, inside_.width);
        item.fragment =
            lay_out_item(item, sizing.clamp(line.cross_size - item.cross_margins.sum()));
      }
      position += item.main_margins.before.value_or(automatic);
      add_child(item, position, line_start + cross_offset(item, line));
      position += item.main_size + item.main_margins.after.value_or(automatic) + main_gap_ +
                  spacing.between;
    }
  }

  double cross_offset(const FlexItem& item, const FlexLine& line) const {
    const AxisMargins& margins = item.cross_margins;
    const double free_space = line.cross_size - cross_size_of(item) - margins.sum();
    if (margins.automatic_count() > 0) {
      return margins.before.value_or(std::max(0.0, free_space) / margins.automatic_count());
    }
    return *margins.before + (aligns_baseline(item)
                                  ? line.baseline - item.baseline()
                                  : distribute(item.alignment, free_space, 1, cross_).before);
  }

  void add_child(const FlexItem& item, double along, double across) {
    if (main_.runs_backwards()) {
      along = main_size_ - along - item.main_size;
    }
    if (cross_.runs_backwards()) {
      across = cross_size_ - across - cross_size_of(item);
    }
    const Point offset = Point{fragment_.border_padding().left, fragment_.border_padding().top} +
                         (main_.is_horizontal ? Point{along, across} : Point{across, along});
    fragment_.children.push_back({offset, item.fragment});
    if (!fragment_.first_baseline) {
      fragment_.first_baseline =
          offset.y + item.fragment->first_baseline.value_or(item.fragment->size.height);
    }
  }

  LayoutState& state_;
  const style::ComputedStyle& style_;
  BoxFragment fragment_;
  SizingProperties height_sizing_;
  ContainingBlock inside_;
  FlexAxis main_;
  FlexAxis cross_;
  bool is_single_line_;
  double main_gap_;
  double cross_gap_;
  std::vector<FlexItem> items_;
  double main_size_ = 0;
  double cross_size_ = 0;
};

IntrinsicSizes flex_content_widths(LayoutState& state, const CssBox& box) {
  const bool is_row = main_axis(box).is_horizontal;
  const bool wraps = box.style().flex_wrap() != FlexWrap::nowrap;
  IntrinsicSizes widths;
  double gap = 0;
  for (const CssBox* child : box.children) {
    if (child->role == BoxRole::absolute) {
      continue;
    }
    const IntrinsicSizes own = outer_widths(state, *child);
    widths.min_content = is_row && !wraps ? widths.min_content + gap + own.min_content
                                          : std::max(widths.min_content, own.min_content);
    widths.max_content = is_row ? widths.max_content + gap + own.max_content
                                : std::max(widths.max_content, own.max_content);
    gap = used_length(box.style().column_gap(), 0);
  }
  return widths;
}

BoxFragment lay_out_flex(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  return FlexAlgorithm(state, box, space).run();
}

}  // namespace

const FormattingContext flex_formatting_context{flex_content_widths, lay_out_flex};

}  // namespace panto::layout
