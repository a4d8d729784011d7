// The grid layout algorithm (CSS Grid Layout Level 1, section 11).
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <memory>
#include <tuple>
#include <utility>

#include "layout/formatting/grid/item.hpp"
#include "layout/formatting/grid/lines.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// A track takes as much memory as this many SVG elements.
constexpr std::uint64_t instances_per_track = 4;

GridSpace inner_space(const SizingProperties& sizing, double border_padding) {
  const auto inner = [&](double size) {
    return std::max(0.0, sizing.clamp(size) - border_padding);
  };
  GridSpace space{.minimum = inner(0)};
  if (sizing.preferred) {
    space.size = inner(*sizing.preferred);
  }
  if (std::isfinite(sizing.maximum)) {
    space.maximum = inner(sizing.maximum);
  }
  return space;
}

// The tracks of the implicit grid along one axis, from their definition to their offsets.
class GridTracks {
 public:
  GridTracks(const CssBox& container, GridDirection direction, const GridSpace& space,
             Budget& budget)
      : container_(container),
        direction_(direction),
        budget_(budget),
        lines_{ExplicitGrid(container, direction, space, budget)} {}

  const ExplicitGrid& explicit_grid() const { return lines_.grid; }
  const TrackOffsets& offsets() const { return lines_.offsets; }
  GridLines::Axis take_lines() { return std::move(lines_); }

  void set_extent(LineRange extent) {
    budget_.count_instances(extent.span() * instances_per_track, container_.position());
    lines_.first_line = extent.start;
    is_empty_.assign(extent.span(), true);
  }

  /// Turns lines of the explicit grid into indices. This also charges for sizing the tracks.
  LineRange add_item(LineRange lines) {
    budget_.count_instances(lines.span(), container_.position());
    lines = {lines.start - lines_.first_line, lines.end - lines_.first_line};
    std::fill_n(is_empty_.begin() + lines.start, lines.span(), false);
    return lines;
  }

  /// Comes before each sizing.
  void resolve_against(std::optional<double> available) {
    available_ = available;
    gap_ = grid_gap(container_, direction_, {available});
    functions_.clear();
    for (std::size_t index = 0; index < is_empty_.size(); ++index) {
      const int track = static_cast<int>(index) + lines_.first_line;
      functions_.push_back(is_empty_[index] && lines_.grid.collapses_if_empty(track)
                               ? TrackFunctions{.is_collapsed = true}
                               : resolve_track_size(lines_.grid.size_of(track), available));
    }
  }

  std::span<const TrackFunctions> functions(LineRange lines) const {
    return std::span(functions_).subspan(lines.start, lines.span());
  }
  bool depend_on_content(LineRange lines) const {
    return !std::ranges::all_of(functions(lines), &TrackFunctions::is_fixed);
  }

  /// What the tracks will come to, as far as is known before they are sized (section 11.1).
  std::optional<double> estimated_size(LineRange lines) const {
    double size = -gap_;
    for (const TrackFunctions& track : functions(lines)) {
      if (track.maximum != TrackFunction::fixed) {
        return std::nullopt;
      }
      size += std::max(track.least, track.most) + gap_;
    }
    return size;
  }

  /// Sizes and aligns the tracks, and gives their total.
  double size(std::vector<TrackContribution> items, bool is_min_content = false) {
    const bool is_columns = direction_ == GridDirection::columns;
    const style::Alignment alignment =
        is_columns ? container_.style().justify_content() : container_.style().align_content();
    const std::vector<double> sizes =
        size_tracks(functions_, std::move(items),
                    {available_, is_min_content, gap_, alignment.is_normal_or_stretch()});
    const double total = total_track_size(functions_, sizes, gap_);
    const Spacing spacing =
        distribute(alignment, available_.value_or(total) - total,
                   std::ranges::count(functions_, false, &TrackFunctions::is_collapsed),
                   is_columns ? inline_axis(container_) : block_axis);
    lines_.offsets = {functions_, sizes, gap_, spacing};
    return total;
  }

 private:
  const CssBox& container_;
  GridDirection direction_;
  Budget& budget_;
  GridLines::Axis lines_;
  std::vector<bool> is_empty_;
  std::optional<double> available_;
  double gap_ = 0;
  std::vector<TrackFunctions> functions_;
};

// The items that share a baseline in a row: the first of their first row, or the last of their last
// (section 11.5, step 1).
class RowBaselines {
 public:
  void add(const GridItem& item, const BaselineExtent& extent) {
    extents_[&item] = extent;
    groups_[group_of(item)].include(extent);
  }
  bool includes(const GridItem& item) const { return extents_.contains(&item); }

  /// How far the item stands from the edge of its area, so as to meet the others.
  double shim(const GridItem& item) const {
    if (!includes(item)) {
      return 0;
    }
    const BaselineExtent& own = extents_.at(&item);
    const BaselineExtent& group = groups_.at(group_of(item));
    return is_first(item) ? group.ascent - own.ascent : group.descent - own.descent;
  }

  static bool is_first(const GridItem& item) {
    return item.align_self().align == style::Align::baseline;
  }

 private:
  using Group = std::pair<bool, int>;

  static Group group_of(const GridItem& item) {
    return {is_first(item), is_first(item) ? item.area().rows.start : item.area().rows.end};
  }

  std::map<const GridItem*, BaselineExtent> extents_;
  std::map<Group, BaselineExtent> groups_;
};

class GridAlgorithm {
 public:
  /// Places the items in the grid.
  GridAlgorithm(LayoutState& state, BoxFragment fragment, const GridSpace& across,
                const SizingProperties& height_sizing)
      : state_(state),
        box_(*fragment.box),
        fragment_(std::move(fragment)),
        height_sizing_(height_sizing),
        down_(inner_space(height_sizing, vertical(fragment_.border_padding()))),
        columns_(box_, GridDirection::columns, across, state.budget()),
        rows_(box_, GridDirection::rows, down_, state.budget()) {
    place_items();
  }

  IntrinsicSizes content_widths() {
    columns_.resolve_against(std::nullopt);
    rows_.resolve_against(down_.size);
    const bool knows_rows = has_item_with_ratio();
    if (knows_rows) {
      columns_.size(column_contributions(false));
      size_rows();
    }
    const std::vector<TrackContribution> contributions = column_contributions(knows_rows);
    return {columns_.size(contributions, true), columns_.size(contributions)};
  }

  // Section 11.1.
  BoxFragment run(bool is_measurement) {
    columns_.resolve_against(fragment_.content_width());
    rows_.resolve_against(down_.size);
    columns_.size(column_contributions(false));
    const double border_padding = vertical(fragment_.border_padding());
    fragment_.size.height = height_sizing_.apply(size_rows() + border_padding);
    if (is_measurement) {
      return std::move(fragment_);
    }
    // Percentages, limits and alignment now have a height to refer to.
    const double height = fragment_.size.height - border_padding;
    if (height != down_.size) {
      rows_.resolve_against(height);
      size_rows();
    }
    if (has_item_with_ratio()) {
      columns_.size(column_contributions(true));
      size_rows();
    }
    lay_out_items();
    find_baselines();
    if (box_.contains_absolute()) {
      fragment_.grid_lines =
          std::make_shared<const GridLines>(GridLines{columns_.take_lines(), rows_.take_lines()});
    }
    return std::move(fragment_);
  }

 private:
  void place_items() {
    const std::vector<ItemSlot> slots = reserve_items(fragment_);
    const ExplicitGrid& columns = columns_.explicit_grid();
    const ExplicitGrid& rows = rows_.explicit_grid();
    std::vector<ByDirection<GridPosition>> positions;
    positions.reserve(slots.size());
    for (const ItemSlot& slot : slots) {
      positions.push_back({columns.position_of(*slot.box), rows.position_of(*slot.box)});
    }
    const GridPlacement placement =
        place_grid_items(positions, {columns.track_count(), rows.track_count()},
                         box_.style().grid_auto_flow(), state_.budget(), box_.position());
    columns_.set_extent(placement.extent.columns);
    rows_.set_extent(placement.extent.rows);
    for (std::size_t index = 0; index < slots.size(); ++index) {
      const GridArea& area = placement.areas[index];
      items_.emplace_back(slots[index], box_,
                          GridArea{columns_.add_item(area.columns), rows_.add_item(area.rows)});
    }
  }

  bool has_item_with_ratio() const {
    return std::ranges::any_of(items_, &GridItem::has_aspect_ratio);
  }

  std::vector<TrackContribution> column_contributions(bool knows_rows) const {
    std::vector<TrackContribution> contributions;
    for (const GridItem& item : items_) {
      const GridArea& area = item.area();
      if (columns_.depend_on_content(area.columns)) {
        contributions.push_back(
            item.column_contribution(state_, knows_rows ? rows_.offsets().size(area.rows)
                                                        : rows_.estimated_size(area.rows)));
      }
    }
    return contributions;
  }

  double area_width(const GridItem& item) const {
    return columns_.offsets().size(item.area().columns);
  }

  void gather_baselines() {
    baselines_ = {};
    for (const GridItem& item : items_) {
      if (item.aligns_baseline(rows_.functions(item.area().rows))) {
        const ContainingBlock area{area_width(item), rows_.estimated_size(item.area().rows)};
        baselines_.add(item, baseline_extent(*item.lay_out(state_, area), item.align_self(),
                                             item.box().margins(area.width)));
      }
    }
  }

  double size_rows() {
    gather_baselines();
    std::vector<TrackContribution> contributions;
    for (const GridItem& item : items_) {
      if (rows_.depend_on_content(item.area().rows)) {
        TrackContribution own = item.row_contribution(state_, area_width(item));
        for (double* size : {&own.minimum, &own.min_content, &own.max_content}) {
          *size += baselines_.shim(item);
        }
        contributions.push_back(own);
      }
    }
    return rows_.size(std::move(contributions));
  }

  void lay_out_items() {
    for (const GridItem& item : items_) {
      const Size area{area_width(item), rows_.offsets().size(item.area().rows)};
      BoxFragmentPtr laid = item.lay_out(state_, {area.width, area.height});
      const Point corner{
          inline_axis(box_).to_forwards(columns_.offsets().start(item.area().columns.start),
                                        fragment_.content_width() - area.width),
          rows_.offsets().start(item.area().rows.start)};
      const Point shim{0, baselines_.shim(item) * (RowBaselines::is_first(item) ? 1 : -1)};
      ChildFragment& child = fragment_.children[item.slot().index];
      const Point offset = child.offset + corner + item.offset_in(area, laid->size) + shim;
      child = {offset, std::move(laid)};
    }
  }

  // Section 10.6. In the outermost row with items, one that is aligned by a baseline comes first.
  void find_baselines() {
    if (items_.empty()) {
      return;
    }
    const auto shares = [this](const GridItem& item, bool is_first) {
      return baselines_.includes(item) && RowBaselines::is_first(item) == is_first;
    };
    const GridItem& first = *std::ranges::min_element(items_, {}, [&](const GridItem& item) {
      return std::tuple(item.area().rows.start, !shares(item, true), item.area().columns.start);
    });
    const GridItem& last = *std::ranges::max_element(items_, {}, [&](const GridItem& item) {
      return std::tuple(item.area().rows.end, shares(item, false), item.area().columns.end,
                        item.slot().index);
    });
    const ChildFragment& top = fragment_.children[first.slot().index];
    const ChildFragment& bottom = fragment_.children[last.slot().index];
    fragment_.first_baseline =
        top.offset.y + first_baseline_of(*std::get<BoxFragmentPtr>(top.content));
    fragment_.last_baseline =
        bottom.offset.y + last_baseline_of(*std::get<BoxFragmentPtr>(bottom.content));
  }

  LayoutState& state_;
  const CssBox& box_;
  BoxFragment fragment_;
  SizingProperties height_sizing_;
  GridSpace down_;
  GridTracks columns_;
  GridTracks rows_;
  std::vector<GridItem> items_;
  RowBaselines baselines_;
};

// Section 5.2. The container's own limits matter only to the number of automatic repetitions.
IntrinsicSizes grid_content_widths(LayoutState& state, const CssBox& box) {
  const double border_padding = horizontal(box.border_padding(0));
  const auto length_of = [&](const style::BoxSize& size) {
    return border_box_size(box, size, std::nullopt, border_padding);
  };
  SizingProperties widths{length_of(box.style().width())};
  widths.minimum = length_of(box.style().min_width()).value_or(widths.minimum);
  widths.maximum = length_of(box.style().max_width()).value_or(widths.maximum);
  return GridAlgorithm(state, start_fragment(box, {}), inner_space(widths, border_padding),
                       height_sizing(box, ContainingBlock{}))
      .content_widths();
}

BoxFragment lay_out_grid(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  BoxFragment fragment = start_fragment(box, space);
  const GridSpace across{fragment.content_width()};
  return GridAlgorithm(state, std::move(fragment), across, height_sizing(box, space))
      .run(space.is_measurement);
}

}  // namespace

const FormattingContext grid_formatting_context{grid_content_widths, lay_out_grid};

}  // namespace panto::layout
