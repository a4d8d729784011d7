// The tracks and named lines that a container's style defines, and what an item's placement
// properties make of them (CSS Grid Layout Level 1, sections 7 and 8.3).
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "layout/box_tree/css_box.hpp"
#include "layout/formatting/grid/inherited_tracks.hpp"

namespace panto::layout {

using style::LineRange;

enum class GridDirection : std::uint8_t { columns, rows };

/// What is known of a container's content box along one axis.
struct GridSpace {
  std::optional<double> size;
  double minimum = 0;
  std::optional<double> maximum;
};

/// An item's place along one axis.
struct GridPosition {
  /// Nothing leaves it to auto-placement.
  std::optional<int> start;
  int span = 1;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the generated "<=> 0".
  auto operator<=>(const GridPosition&) const = default;
};

/// One axis. Its first line is 0, and implicit lines before that are negative.
class ExplicitGrid {
 public:
  ExplicitGrid(const CssBox& container, GridDirection direction, const GridSpace& space,
               Budget& budget);
  /// Of a subgrid.
  ExplicitGrid(const CssBox& container, GridDirection direction, const InheritedTracks& inherited,
               Budget& budget);

  int track_count() const { return track_count_; }
  /// Of any track, explicit or not.
  const style::TrackSize& size_of(int track) const;
  bool collapses_if_empty(int track) const {
    return track >= auto_fit_.start && track < auto_fit_.end;
  }

  /// Numbered from the first of `lines`. An area that reaches beyond them is cut off there.
  NamedLines names_within(LineRange lines, Budget& budget, Position where) const;

  /// `automatic_span` counts where the item has neither a line nor a span.
  GridPosition position_of(const CssBox& item, int automatic_span = 1) const;
  /// Whether the placement property for that edge is neither `auto` nor taken as such.
  bool sets_start(const CssBox& item) const;
  bool sets_end(const CssBox& item) const;

 private:
  const style::GridLine& start_of(const CssBox& item) const;
  const style::GridLine& end_of(const CssBox& item) const;

  void add_group(const style::TrackGroup& group, int repetitions, Budget& budget, Position where);
  void add_subgrid_names(const style::TrackList& list, Budget& budget, Position where);
  void add_area_names(NamedLines& names, LineRange lines) const;
  /// In ascending order.
  const std::vector<int>& lines_named(const std::string& name) const;
  /// The `count`th line with this name after `from`, or before it for a negative count.
  int count_lines(int from, int count, const std::string& name) const;
  int definite_line(const style::GridLine& line, std::string_view area_suffix) const;

  GridDirection direction_;
  const style::TemplateAreas* areas_;
  const style::TrackSizes* implicit_sizes_;
  std::vector<const style::TrackSize*> sizes_;
  NamedLines named_lines_;
  LineRange auto_fit_{0, 0};
  int track_count_ = 0;
};

const style::TrackList& template_of(const CssBox& container, GridDirection direction);
const style::NormalOr<style::Length>& gap_of(const CssBox& container, GridDirection direction);
/// How many lines a subgrid's template names, apart from an automatic repetition.
int named_line_count(const style::TrackList& list);

}  // namespace panto::layout
