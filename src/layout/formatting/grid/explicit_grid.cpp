#include "layout/formatting/grid/explicit_grid.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <variant>

#include "base/strings.hpp"
#include "layout/formatting/items.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// Each name takes a node of a map, and a copy of its text.
std::uint64_t instances_for_name(const std::string& name) {
  constexpr std::size_t bytes_per_instance = 16;
  return 4 + name.size() / bytes_per_instance;
}

void count_line_names(const style::LineNames& names, Budget& budget, Position where) {
  std::uint64_t count = 1;
  for (const std::string& name : names) {
    count += instances_for_name(name);
  }
  budget.count_instances(count, where);
}

void count_area_names(const style::TemplateAreas& areas, Budget& budget, Position where) {
  for (const style::NamedArea& area : areas.areas) {
    budget.count_instances(2 * instances_for_name(area.name), where);
  }
}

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

const style::TrackSizes& implicit_sizes_of(const CssBox& container, GridDirection direction) {
  return direction == GridDirection::columns ? container.style().grid_auto_columns()
                                             : container.style().grid_auto_rows();
}

}  // namespace

const style::TrackList& template_of(const CssBox& container, GridDirection direction) {
  return direction == GridDirection::columns ? container.style().grid_template_columns()
                                             : container.style().grid_template_rows();
}

const style::NormalOr<style::Length>& gap_of(const CssBox& container, GridDirection direction) {
  return direction == GridDirection::columns ? container.style().column_gap()
                                             : container.style().row_gap();
}

int named_line_count(const style::TrackList& list) {
  std::size_t count = 0;
  for (const style::TrackGroup& group : list.groups) {
    count += group.is_automatic() ? 0 : group.names.size() * group.count;
  }
  return static_cast<int>(std::min<std::size_t>(count, most_grid_tracks));
}

ExplicitGrid::ExplicitGrid(const CssBox& container, GridDirection direction, const GridSpace& space,
                           Budget& budget)
    : direction_(direction),
      areas_(&container.style().grid_template_areas()),
      implicit_sizes_(&implicit_sizes_of(container, direction)) {
  // With no grid to be a part of, `subgrid` means `none`.
  static const style::TrackList none;
  const style::TrackList& written = template_of(container, direction);
  const style::TrackList& list = written.is_subgrid ? none : written;
  const double gap = used_gap(gap_of(container, direction), space.size.value_or(0));
  for (const style::TrackGroup& group : list.groups) {
    const auto first = static_cast<int>(sizes_.size());
    add_group(group, group.is_automatic() ? automatic_repetitions(list, space, gap) : group.count,
              budget, container.position());
    if (group.repetition == style::Repetition::auto_fit) {
      auto_fit_ = {first, static_cast<int>(sizes_.size())};
    }
  }
  track_count_ = std::max(static_cast<int>(sizes_.size()),
                          direction == GridDirection::columns ? areas_->columns : areas_->rows);
  count_area_names(*areas_, budget, container.position());
  add_area_names(named_lines_, {0, track_count_});
}

ExplicitGrid::ExplicitGrid(const CssBox& container, GridDirection direction,
                           const InheritedTracks& inherited, Budget& budget)
    : direction_(direction),
      areas_(&container.style().grid_template_areas()),
      implicit_sizes_(&implicit_sizes_of(container, direction)),
      named_lines_(inherited.names),
      track_count_(inherited.count) {
  add_subgrid_names(template_of(container, direction), budget, container.position());
  count_area_names(*areas_, budget, container.position());
  add_area_names(named_lines_, {0, track_count_});
}

void ExplicitGrid::add_group(const style::TrackGroup& group, int repetitions, Budget& budget,
                             Position where) {
  for (int repetition = 0; repetition < repetitions; ++repetition) {
    for (std::size_t line = 0; line < group.names.size(); ++line) {
      count_line_names(group.names[line], budget, where);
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

void ExplicitGrid::add_subgrid_names(const style::TrackList& list, Budget& budget, Position where) {
  budget.count_instances(list.groups.size(), where);
  const int spare_lines = std::max(0, track_count_ + 1 - named_line_count(list));
  int line = 0;
  for (const style::TrackGroup& group : list.groups) {
    const std::size_t period = group.names.size();
    const std::size_t count =
        group.is_automatic() ? spare_lines / period * period : group.count * period;
    for (std::size_t index = 0; index < count && line <= track_count_; ++index, ++line) {
      const style::LineNames& names = group.names[index % period];
      count_line_names(names, budget, where);
      for (const std::string& name : names) {
        named_lines_[name].push_back(line);
      }
    }
  }
}

// Section 7.3.2. This also puts all the lines of each name in order.
void ExplicitGrid::add_area_names(NamedLines& names, LineRange lines) const {
  for (const style::NamedArea& area : areas_->areas) {
    const LineRange range = direction_ == GridDirection::columns ? area.columns : area.rows;
    if (range.start < lines.end && range.end > lines.start) {
      names[area.name + "-start"].push_back(std::max(range.start, lines.start) - lines.start);
      names[area.name + "-end"].push_back(std::min(range.end, lines.end) - lines.start);
    }
  }
  for (auto& [name, numbers] : names) {
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  }
}

NamedLines ExplicitGrid::names_within(LineRange lines, Budget& budget, Position where) const {
  NamedLines names;
  for (const auto& [name, numbers] : named_lines_) {
    const std::span within(std::ranges::lower_bound(numbers, lines.start),
                           std::ranges::upper_bound(numbers, lines.end));
    budget.count_instances(instances_for_name(name) + within.size(), where);
    for (const int line : within) {
      names[name].push_back(line - lines.start);
    }
  }
  add_area_names(names, lines);
  return names;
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
GridPosition ExplicitGrid::position_of(const CssBox& item, int automatic_span) const {
  const style::GridLine& start = start_of(item);
  const style::GridLine& end = end_of(item);
  if (!start.is_definite() && !end.is_definite()) {
    const style::GridLine& span = start.is_span ? start : end;
    return {std::nullopt, !span.is_span ? automatic_span : (span.name.empty() ? span.number : 1)};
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
