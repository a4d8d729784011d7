// The values of the properties of CSS Grid Layout Level 1, sections 7 and 8.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

/// How far a grid reaches from its first explicit line in either direction (section 5.4).
inline constexpr int most_grid_tracks = 10'000;

PANTO_KEYWORD_ENUM(TrackKeyword, automatic, min_content, max_content);

/// In `fr`.
struct FlexFactor {
  double factor = 0;

  bool operator==(const FlexFactor&) const = default;
};

using TrackBreadth = std::variant<TrackKeyword, Length, FlexFactor>;

/// Every size is kept as a `minmax()`.
struct TrackSize {
  TrackBreadth minimum;
  TrackBreadth maximum;
  /// The argument of `fit-content()`, which limits a maximum of `max-content`.
  std::optional<Length> limit;

  bool operator==(const TrackSize&) const = default;
};

using TrackSizes = css::SpaceList<TrackSize>;
using LineNames = std::vector<std::string>;

enum class Repetition : std::uint8_t { none, counted, auto_fill, auto_fit };

/// One `repeat()`, or what stands between two.
struct TrackGroup {
  Repetition repetition = Repetition::none;
  int count = 1;
  std::vector<TrackSize> sizes;
  /// Of the line before each track, and of the one after the last. A subgrid has only these.
  std::vector<LineNames> names;

  bool is_automatic() const {
    return repetition == Repetition::auto_fill || repetition == Repetition::auto_fit;
  }
  bool operator==(const TrackGroup&) const = default;
};

/// Empty for `none`.
struct TrackList {
  std::vector<TrackGroup> groups;
  bool is_subgrid = false;

  bool operator==(const TrackList&) const = default;
};

/// The tracks between two lines, which are counted from zero.
struct LineRange {
  int start = 0;
  int end = 1;

  int span() const { return end - start; }
  bool operator==(const LineRange&) const = default;
};

struct NamedArea {
  std::string name;
  LineRange rows;
  LineRange columns;

  bool operator==(const NamedArea&) const = default;
};

struct TemplateAreas {
  int rows = 0;
  int columns = 0;
  std::vector<NamedArea> areas;

  bool operator==(const TemplateAreas&) const = default;
};

struct GridAutoFlow {
  bool is_column = false;
  bool is_dense = false;

  bool operator==(const GridAutoFlow&) const = default;
};

struct GridLine {
  bool is_span = false;
  /// Zero for `auto`, and for a name alone.
  int number = 0;
  std::string name;

  /// Whether it stands for a line whatever the opposite edge is.
  bool is_definite() const { return !is_span && (number != 0 || !name.empty()); }
  bool is_name_alone() const { return number == 0 && !name.empty(); }
  bool operator==(const GridLine&) const = default;
};

std::optional<TrackSize> take_track_size(Reader& in);
std::optional<TrackSizes> take_track_sizes(Reader& in);
std::optional<LineNames> take_line_names(Reader& in);
std::optional<TrackList> take_track_list(Reader& in);
/// Nothing unless the rows are equally long and every area is a rectangle.
std::optional<TemplateAreas> areas_from_rows(const std::vector<std::string>& rows);
std::optional<TemplateAreas> take_template_areas(Reader& in);
std::optional<GridAutoFlow> take_grid_auto_flow(Reader& in);
std::optional<GridLine> take_grid_line(Reader& in);

std::string serialize(const TrackSize& size);
std::string serialize(const TrackList& list);
std::string serialize(const TemplateAreas& areas);
std::string serialize(const GridAutoFlow& flow);
std::string serialize(const GridLine& line);

/// Track by track, where the two have one shape (section 7.2.5).
std::optional<TrackSize> weighted_sum(const TrackSize& one, double one_weight,
                                      const TrackSize& other, double other_weight);
std::optional<TrackList> weighted_sum(const TrackList& one, double one_weight,
                                      const TrackList& other, double other_weight);

}  // namespace panto::style
