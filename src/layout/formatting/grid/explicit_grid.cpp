#include "layout/formatting/grid/explicit_grid.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <variant>

#include "base/strings.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

using style::most_grid_tracks;

// For counting repetitions, where the grammar has made sure of a length.
double definite_breadth(const style::TrackSize& size, double reference) {
  double breadth = 0;
  for (const style::TrackBreadth* limit : {&size.minimum, &size.maximum}) {
    if (const auto* length = std::get_if<style::Length>(limit)) {
      breadth = std::max(breadth, used_length(*length, reference));
    }
  }
  return breadth;
}

// Section 7.2.3.2.
int automatic_repetitions(const style::TrackList& list, const GridSpace& space, double gap) {
  const std::optional<double> limit = space.size ? space.size : space.maximum;
  const double room = limit.value_or(space.minimum);
  double others = -gap;
  double each = 0;
  for (const style::TrackGroup& group : list.groups) {
    for (const style::TrackSize& size : group.sizes) {
      const double breadth = definite_breadth(size, room);
      if (group.is_automatic()) {
        each += std::max(breadth, 1.0) + gap;
      } else {
        others += (breadth + gap) * group.count;
      }
    }
  }
  const double count = limit ? std::floor((room + layout_unit - others) / each)
                             : std::ceil((room - layout_unit - others) / each);
  return static_cast<int>(std::clamp<double>(count, 1, most_grid_tracks));
}

}  // namespace

double grid_gap(const CssBox& container, GridDirection direction, const GridSpace& space) {
  const style::ComputedStyle& style = container.style();
  const style::Length& gap = direction == GridDirection::columns
                                 ? style.column_gap().value_or(style::Length())
                                 : style.row_gap().value_or(style::Length());
  return std::max(0.0, used_length(gap, space.size.value_or(0)));
}

ExplicitGrid::ExplicitGrid(const CssBox& container, GridDirection direction, const GridSpace& space,
                           Budget& budget)
    : direction_(direction) {
  const style::ComputedStyle& style = container.style();
  const bool is_columns = direction == GridDirection::columns;
  implicit_sizes_ = is_columns ? &style.grid_auto_columns() : &style.grid_auto_rows();
  const style::TrackList& list =
      is_columns ? style.grid_template_columns() : style.grid_template_rows();
  for (const style::TrackGroup& group : list.groups) {
    const int repetitions =
        group.is_automatic()
            ? automatic_repetitions(list, space, grid_gap(container, direction, space))
            : group.count;
    const auto first = static_cast<int>(sizes_.size());
    add_group(group, repetitions, budget, container.position());
    if (group.repetition == style::Repetition::auto_fit) {
      auto_fit_ = {first, static_cast<int>(sizes_.size())};
    }
  }
  const style::TemplateAreas& areas = style.grid_template_areas();
  budget.count_instances(areas.areas.size(), container.position());
  add_area_names(areas);
  track_count_ = std::max(static_cast<int>(sizes_.size()), is_columns ? areas.columns : areas.rows);
}

void ExplicitGrid::add_group(const style::TrackGroup& group, int repetitions, Budget& budget,
                             Position where) {
  for (int repetition = 0; repetition < repetitions; ++repetition) {
    for (std::size_t line = 0; line < group.names.size(); ++line) {
      budget.count_instances(1 + group.names[line].size(), where);
      for (const std::string& name : group.names[line]) {
        named_lines_[name].push_back(static_cast<int>(sizes_.size()));
      }
      if (sizes_.size() == std::size_t{most_grid_tracks}) {
        return;
      }
      if (line < group.sizes.size()) {
        sizes_.push_back(&group.sizes[line]);
      }
    }
  }
}

// Section 7.3.2.
void ExplicitGrid::add_area_names(const style::TemplateAreas& areas) {
  for (const style::NamedArea& area : areas.areas) {
    const LineRange range = direction_ == GridDirection::columns ? area.columns : area.rows;
    named_lines_[area.name + "-start"].push_back(range.start);
    named_lines_[area.name + "-end"].push_back(range.end);
  }
  for (auto& [name, lines] : named_lines_) {
    std::ranges::sort(lines);
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  }
}

// Section 7.6: the pattern runs forwards from the end of the template, and backwards from its
// start.
const style::TrackSize& ExplicitGrid::size_of(int track) const {
  const auto sized = static_cast<int>(sizes_.size());
  if (track >= 0 && track < sized) {
    return *sizes_[track];
  }
  const auto period = static_cast<int>(implicit_sizes_->size());
  return (
      *implicit_sizes_)[track < 0 ? (track % period + period) % period : (track - sized) % period];
}

const style::GridLine& ExplicitGrid::start_of(const CssBox& item) const {
  return direction_ == GridDirection::columns ? item.style().grid_column_start()
                                              : item.style().grid_row_start();
}

const style::GridLine& ExplicitGrid::end_of(const CssBox& item) const {
  return direction_ == GridDirection::columns ? item.style().grid_column_end()
                                              : item.style().grid_row_end();
}

const std::vector<int>& ExplicitGrid::lines_named(const std::string& name) const {
  static const std::vector<int> none;
  const auto found = named_lines_.find(name);
  return found != named_lines_.end() ? found->second : none;
}

// Where too few lines have the name, every implicit line on that side has it.
int ExplicitGrid::count_lines(int from, int count, const std::string& name) const {
  if (name.empty()) {
    return from + count;
  }
  const std::vector<int>& lines = lines_named(name);
  if (count > 0) {
    const auto next = std::ranges::upper_bound(lines, from);
    const auto named = static_cast<int>(lines.end() - next);
    return count <= named ? next[count - 1] : std::max(from, track_count_) + count - named;
  }
  const auto next = std::ranges::lower_bound(lines, from);
  const auto named = static_cast<int>(next - lines.begin());
  return -count <= named ? next[count] : std::min(from, 0) + count + named;
}

int ExplicitGrid::definite_line(const style::GridLine& line, std::string_view area_suffix) const {
  if (line.is_name_alone()) {
    const std::vector<int>& edges = lines_named(concat(line.name, area_suffix));
    return edges.empty() ? count_lines(-1, 1, line.name) : edges.front();
  }
  return count_lines(line.number > 0 ? -1 : track_count_ + 1, line.number, line.name);
}

// Section 8.3.1.
GridPosition ExplicitGrid::position_of(const CssBox& item) const {
  const style::GridLine& start = start_of(item);
  const style::GridLine& end = end_of(item);
  if (!start.is_definite() && !end.is_definite()) {
    const style::GridLine& span = start.is_span ? start : end;
    return {std::nullopt, span.is_span && span.name.empty() ? span.number : 1};
  }
  int first = start.is_definite() ? definite_line(start, "-start") : 0;
  int last = end.is_definite() ? definite_line(end, "-end") : 0;
  if (!start.is_definite()) {
    first = count_lines(last, -std::max(start.number, 1), start.name);
  } else if (!end.is_definite()) {
    last = count_lines(first, std::max(end.number, 1), end.name);
  }
  return {std::min(first, last), std::max(std::abs(last - first), 1)};
}

bool ExplicitGrid::sets_start(const CssBox& item) const {
  return start_of(item).is_definite() || (start_of(item).is_span && end_of(item).is_definite());
}

bool ExplicitGrid::sets_end(const CssBox& item) const {
  return end_of(item).is_definite() || (end_of(item).is_span && start_of(item).is_definite());
}

}  // namespace panto::layout
