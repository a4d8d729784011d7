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

// The shim of section 11.5, step 1.
TrackContribution with_baseline_shim(TrackContribution contribution, double shift) {
  for (double* size :
       {&contribution.minimum, &contribution.min_content, &contribution.max_content}) {
    *size += std::abs(shift);
  }
  return contribution;
}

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
        rows_(box_, GridDirection::rows, down_, state.budget()),
        column_baselines_(inline_axis(box_)) {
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
    const double content_height = size_rows();
    fragment_.size.height = height_sizing_.apply(content_height + border_padding);
    if (is_measurement) {
      return std::move(fragment_);
    }
    fit_rows(content_height, fragment_.size.height - border_padding);
    if (has_item_with_ratio()) {
      columns_.size(column_contributions(true));
      size_rows();
    }
    rows_.align_in(fragment_.size.height - border_padding);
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
      const style::BoxSize& height = item.box().style().height();
      if (laid->first_baseline || !height || !height->has_percentage() ||
          !rows_.depend_on_content(rows)) {
        row_baselines_.add(item.slot().index, *kind, rows,
                           baseline_extent(*laid, *kind, item.box().margins(area.width)));
      }
    }
  }

  std::vector<TrackContribution> column_contributions(bool knows_rows) {
    gather_column_baselines(false);
    std::vector<TrackContribution> contributions;
    for (const GridItem& item : items_) {
      const GridArea& area = item.area();
      if (columns_.depend_on_content(area.columns)) {
        const std::optional<double> height =
            knows_rows ? rows_.offsets().size(area.rows) : rows_.estimated_size(area.rows);
        contributions.push_back(with_baseline_shim(item.column_contribution(state_, height),
                                                   column_baselines_.shift(item.slot().index)));
      }
    }
    return contributions;
  }

  double size_rows() {
    gather_row_baselines();
    std::vector<TrackContribution> contributions;
    for (const GridItem& item : items_) {
      if (rows_.depend_on_content(item.area().rows)) {
        contributions.push_back(with_baseline_shim(item.row_contribution(state_, area_width(item)),
                                                   row_baselines_.shift(item.slot().index)));
      }
    }
    return rows_.size(std::move(contributions));
  }

  // Once the container has its height, percentages and flexible rows have one to refer to, and
  // automatic rows stretch to it. As in browsers, a maximum height alone makes no row smaller.
  void fit_rows(double content_height, double height) {
    const bool can_change = height > content_height || rows_.depend_on_available_space() ||
                            box_.style().row_gap().value_or(style::Length()).has_percentage();
    if (height != down_.size && can_change) {
      rows_.resolve_against(height);
      size_rows();
    }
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
