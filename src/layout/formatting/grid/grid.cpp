// The grid layout algorithm (CSS Grid Layout Level 1, section 11).
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <tuple>
#include <utility>

#include "layout/formatting/grid/baselines.hpp"
#include "layout/formatting/grid/item.hpp"
#include "layout/formatting/grid/tracks.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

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

// Section 5.2. A container's own limits matter only to the number of automatic repetitions.
GridSpace space_for_content_widths(const CssBox& box) {
  const double border_padding = horizontal(box.border_padding(0));
  const auto length_of = [&](const style::BoxSize& size) {
    return border_box_size(box, size, std::nullopt, border_padding);
  };
  SizingProperties widths{length_of(box.style().width())};
  widths.minimum = length_of(box.style().min_width()).value_or(widths.minimum);
  widths.maximum = length_of(box.style().max_width()).value_or(widths.maximum);
  return inner_space(widths, border_padding);
}

class GridAlgorithm {
 public:
  static GridAlgorithm for_layout(LayoutState& state, const CssBox& box,
                                  const ConstraintSpace& space) {
    return {
        state, box, space, {start_fragment(box, space).content_width()}, height_sizing(box, space)};
  }
  static GridAlgorithm for_widths(LayoutState& state, const CssBox& box, Subgrid subgrid = {}) {
    return {state,
            box,
            {.subgrid = std::move(subgrid)},
            space_for_content_widths(box),
            height_sizing(box, ContainingBlock{})};
  }

  IntrinsicSizes content_widths() {
    resolve_tracks(std::nullopt);
    const bool knows_rows = needs_second_pass();
    if (knows_rows) {
      size_columns(false);
      size_rows();
    }
    const std::vector<TrackContribution> contributions = column_contributions(knows_rows);
    return {columns_.size(contributions, true), columns_.size(contributions)};
  }

  // Section 11.1.
  BoxFragment run(bool is_measurement) {
    resolve_tracks(fragment_.content_width());
    size_columns(false);
    const double border_padding = vertical(fragment_.border_padding());
    const double content_height = size_rows();
    fragment_.size.height = height_sizing_.apply(content_height + border_padding);
    if (is_measurement) {
      return std::move(fragment_);
    }
    if (!rows_.are_inherited()) {
      fit_rows(content_height, fragment_.size.height - border_padding);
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
  GridAlgorithm(LayoutState& state, const CssBox& box, const ConstraintSpace& space,
                const GridSpace& across, const SizingProperties& height_sizing)
      : state_(state),
        box_(box),
        fragment_(start_fragment(box, space)),
        height_sizing_(height_sizing),
        down_(inner_space(height_sizing, vertical(fragment_.border_padding()))),
        columns_(box, GridDirection::columns, space, across, state.budget()),
        rows_(box, GridDirection::rows, space, down_, state.budget()),
        column_baselines_(inline_axis(box)) {
    require_stack_room(box.position());
    place_items();
  }

  bool inherits(const CssBox& item, const GridTracks& tracks) const {
    return is_subgridded(state_, item, tracks.direction());
  }

  void place_items() {
    // Subgrids are measured past the cache, and absolute children take no tracks.
    state_.budget().count_instances(box_.children.size(), box_.position());
    const std::vector<ItemSlot> slots = reserve_items(fragment_);
    std::vector<ByDirection<GridPosition>> positions;
    positions.reserve(slots.size());
    for (const ItemSlot& slot : slots) {
      positions.push_back({columns_.position_of(*slot.box, inherits(*slot.box, columns_)),
                           rows_.position_of(*slot.box, inherits(*slot.box, rows_))});
    }
    const GridPlacement placement = place_grid_items(
        positions, {columns_.explicit_grid().track_count(), rows_.explicit_grid().track_count()},
        box_.style().grid_auto_flow(), state_.budget(), box_.position());
    columns_.set_extent(placement.extent.columns);
    rows_.set_extent(placement.extent.rows);
    for (std::size_t index = 0; index < slots.size(); ++index) {
      const GridArea& area = placement.areas[index];
      items_.emplace_back(slots[index], box_,
                          GridArea{columns_.add_item(area.columns), rows_.add_item(area.rows)});
    }
  }

  void resolve_tracks(std::optional<double> width) {
    columns_.resolve_against(width);
    rows_.resolve_against(down_.size);
    hand_down_tracks();
  }

  // Section 11.1, steps 3 and 4.
  bool needs_second_pass() const {
    return !columns_.are_inherited() && !rows_.are_inherited() &&
           std::ranges::any_of(items_, &GridItem::has_aspect_ratio);
  }

  SubgridSpan column_span(const GridItem& subgrid) const {
    return {subgrid.area().columns, subgrid.box().is_rtl() != box_.is_rtl()};
  }

  // Tells each subgrid what is known by now of its tracks.
  void hand_down_tracks() {
    for (GridItem& item : items_) {
      item.set_subgrid(
          {inherits(item.box(), columns_) ? columns_.hand_down(column_span(item)) : nullptr,
           inherits(item.box(), rows_) ? rows_.hand_down({item.area().rows}) : nullptr});
    }
  }

  // A subgrid's items count as its parent's.
  static void append_subgrid_items(std::vector<TrackContribution>& contributions,
                                   std::vector<TrackContribution> items, const SubgridSpan& span) {
    for (TrackContribution& item : items) {
      item.tracks = span.to_parent(item.tracks);
      contributions.push_back(item);
    }
  }

  std::vector<TrackContribution> inherited_column_contributions() {
    resolve_tracks(std::nullopt);
    return columns_.hand_up(column_contributions(false));
  }

  std::vector<TrackContribution> inherited_row_contributions() {
    resolve_tracks(fragment_.content_width());
    size_columns(false);
    return rows_.hand_up(row_contributions());
  }

  double area_width(const GridItem& item) const {
    return columns_.offsets().size(item.area().columns);
  }
  Size area_size(const GridItem& item) const {
    return {area_width(item), rows_.offsets().size(item.area().rows)};
  }

  // Until columns have sizes, items count as being as wide as their content.
  void gather_column_baselines(bool knows_areas) {
    column_baselines_.clear();
    for (const GridItem& item : items_) {
      if (const std::optional<style::Align> kind = item.column_baseline()) {
        const Size area = knows_areas ? area_size(item) : Size{};
        const Edges margins = item.box().margins(area.width);
        const double width =
            knows_areas ? item.width_in(state_, {area.width, area.height})
                        : outer_widths(state_, item.box()).max_content - horizontal(margins);
        column_baselines_.add(item.slot().index, *kind, item.area().columns,
                              sideways_baseline_extent(width, margins));
      }
    }
  }

  void gather_row_baselines() {
    row_baselines_.clear();
    for (const GridItem& item : items_) {
      const std::optional<style::Align> kind = item.row_baseline();
      if (!kind) {
        continue;
      }
      const LineRange rows = item.area().rows;
      const ContainingBlock area{area_width(item), rows_.estimated_size(rows)};
      const BoxFragmentPtr laid = item.lay_out(state_, area);
      // Section 10.4: not where its baseline and the height of a row depend on each other.
      if (laid->first_baseline || !has_percentage(item.box().style().height()) ||
          !rows_.depend_on_content(rows)) {
        row_baselines_.add(item.slot().index, *kind, rows,
                           baseline_extent(*laid, *kind, item.box().margins(area.width)));
      }
    }
  }

  TrackContribution column_contribution(const GridItem& item, bool knows_rows) const {
    const LineRange rows = item.area().rows;
    const std::optional<double> height =
        knows_rows ? rows_.offsets().size(rows) : rows_.estimated_size(rows);
    TrackContribution contribution = item.column_contribution(state_, height);
    // How many columns it has depends on the rows that it is given.
    if (item.subgrid().rows && !item.box().style().width()) {
      const IntrinsicSizes widths = for_widths(state_, item.box(), item.subgrid()).content_widths();
      const SizingProperties limits = width_sizing(state_, item.box(), std::nullopt);
      const double inside = horizontal(item.box().border_padding(0));
      const double margins = horizontal(item.box().margins(0));
      contribution.min_content = limits.clamp(widths.min_content + inside) + margins;
      contribution.max_content = limits.clamp(widths.max_content + inside) + margins;
    }
    contribution.enlarge(std::abs(column_baselines_.shift(item.slot().index)));
    return contribution;
  }

  std::vector<TrackContribution> column_contributions(bool knows_rows) {
    gather_column_baselines(false);
    std::vector<TrackContribution> contributions;
    for (const GridItem& item : items_) {
      if (!columns_.depend_on_content(item.area().columns)) {
        continue;
      }
      if (item.subgrid().columns) {
        append_subgrid_items(
            contributions,
            for_widths(state_, item.box(), item.subgrid()).inherited_column_contributions(),
            column_span(item));
      } else {
        contributions.push_back(column_contribution(item, knows_rows));
      }
    }
    return contributions;
  }

  std::vector<TrackContribution> row_contributions() {
    gather_row_baselines();
    std::vector<TrackContribution> contributions;
    for (const GridItem& item : items_) {
      if (!rows_.depend_on_content(item.area().rows)) {
        continue;
      }
      if (item.subgrid().rows) {
        const ConstraintSpace space = item.space_in(state_, {area_width(item)});
        append_subgrid_items(contributions,
                             for_layout(state_, item.box(), space).inherited_row_contributions(),
                             {item.area().rows});
      } else {
        contributions.push_back(item.row_contribution(state_, area_width(item)));
        contributions.back().enlarge(std::abs(row_baselines_.shift(item.slot().index)));
      }
    }
    return contributions;
  }

  void size_columns(bool knows_rows) {
    if (!columns_.are_inherited()) {
      columns_.size(column_contributions(knows_rows));
      hand_down_tracks();
    }
  }

  // Gives the height of the content.
  double size_rows() {
    if (!rows_.are_inherited()) {
      return rows_.size(row_contributions());
    }
    gather_row_baselines();
    return 0;
  }

  // Once the container has its height, percentages and flexible rows have one to refer to, and
  // automatic rows stretch to it. As in browsers, a maximum height alone makes no row smaller.
  void fit_rows(double content_height, double height) {
    const style::NormalOr<style::Length>& gap = box_.style().row_gap();
    const bool can_change = height > content_height || rows_.depend_on_available_space() ||
                            (gap && gap->has_percentage());
    if (height != down_.size && can_change) {
      rows_.resolve_against(height);
      size_rows();
    }
    if (needs_second_pass()) {
      size_columns(true);
      size_rows();
    }
    rows_.align_in(height);
    hand_down_tracks();
  }

  void lay_out_items() {
    gather_column_baselines(true);
    for (const GridItem& item : items_) {
      const Size area = area_size(item);
      BoxFragmentPtr laid = item.lay_out(state_, {area.width, area.height});
      const Point corner{
          inline_axis(box_).to_forwards(columns_.offsets().start(item.area().columns.start),
                                        fragment_.content_width() - area.width),
          rows_.offsets().start(item.area().rows.start)};
      const std::size_t index = item.slot().index;
      const Point shift{column_baselines_.shift(index), row_baselines_.shift(index)};
      ChildFragment& child = fragment_.children[index];
      const Point offset = child.offset + corner + item.offset_in(area, laid->size) + shift;
      child = {offset, std::move(laid)};
    }
  }

  // Section 10.6. Of the items in the outermost row that has any, one that shares this kind of
  // baseline gives it, or one that shares the other kind, or else the one in the corner.
  double baseline(style::Align kind) const {
    const auto rank = [&](const GridItem& item) {
      const GridArea& area = item.area();
      const std::optional<style::Align> shared = row_baselines_.kind_of(item.slot().index);
      const int sharing = shared == kind ? 0 : (shared && area.rows.span() == 1 ? 1 : 2);
      const auto index = static_cast<std::ptrdiff_t>(item.slot().index);
      return kind == style::Align::baseline
                 ? std::tuple(area.rows.start, sharing, area.columns.start, index)
                 : std::tuple(-area.rows.end, sharing, -area.columns.end, -index);
    };
    const std::size_t index = std::ranges::min_element(items_, {}, rank)->slot().index;
    const ChildFragment& child = fragment_.children[index];
    return child.offset.y + baseline_of(*std::get<BoxFragmentPtr>(child.content),
                                        row_baselines_.kind_of(index).value_or(kind));
  }

  void find_baselines() {
    if (!items_.empty()) {
      fragment_.first_baseline = baseline(style::Align::baseline);
      fragment_.last_baseline = baseline(style::Align::last_baseline);
    }
  }

  LayoutState& state_;
  const CssBox& box_;
  BoxFragment fragment_;
  SizingProperties height_sizing_;
  GridSpace down_;
  GridTracks columns_;
  GridTracks rows_;
  std::vector<GridItem> items_;
  BaselineGroups column_baselines_;
  BaselineGroups row_baselines_{block_axis};
};

IntrinsicSizes grid_content_widths(LayoutState& state, const CssBox& box) {
  return GridAlgorithm::for_widths(state, box).content_widths();
}

BoxFragment lay_out_grid(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  return GridAlgorithm::for_layout(state, box, space).run(space.is_measurement);
}

}  // namespace

const FormattingContext grid_formatting_context{grid_content_widths, lay_out_grid};

}  // namespace panto::layout
