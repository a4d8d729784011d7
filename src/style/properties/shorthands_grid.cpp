// The shorthands of CSS Grid Layout Level 1 and CSS Box Alignment Level 3.
#include "style/properties/shorthands_grid.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace panto::style {
namespace {

// The form with strings: each row has its names, its cells and its size together.
bool expand_rows_with_areas(Reader& in, Expansion& out) {
  TrackGroup rows{.names = {{}}};
  std::vector<std::string> cells;
  while (!in.at_end() && !in.peek().is_delim('/')) {
    for (std::string& name : take_line_names(in).value_or(LineNames())) {
      rows.names.back().push_back(std::move(name));
    }
    std::optional<std::string> row = css::take_string(in);
    if (!row) {
      return false;
    }
    cells.push_back(std::move(*row));
    rows.sizes.push_back(take_track_size(in).value_or(TrackSize()));
    rows.names.push_back(take_line_names(in).value_or(LineNames()));
  }
  std::optional<TemplateAreas> areas = areas_from_rows(cells);
  if (!areas) {
    return false;
  }
  out.set<Property::grid_template_areas>(std::move(*areas));
  out.set<Property::grid_template_rows>({{std::move(rows)}});
  if (!in.take_delim('/')) {
    return true;
  }
  return !in.peek().is_ident("subgrid") && out.take(in, Property::grid_template_columns) &&
         out.get(Property::grid_template_columns).as<TrackList>().groups.size() == 1;
}

/// `[ auto-flow && dense? ] <track-size>*`
bool take_auto_flow_tracks(Reader& in, Expansion& out, Property sizes) {
  Reader ahead = in;
  const bool starts_dense = ahead.take_ident("dense");
  if (!ahead.take_ident("auto-flow")) {
    return false;
  }
  in = ahead;
  out.set<Property::grid_auto_flow>(
      {sizes == Property::grid_auto_columns, starts_dense || in.take_ident("dense")});
  out.take(in, sizes);
  return true;
}

}  // namespace

bool expand_grid_lines(Reader& in, Expansion& out) {
  const std::span<const Property> edges = out.longhands();
  std::size_t count = 0;
  do {
    if (!out.take(in, edges[count++])) {
      return false;
    }
  } while (count < edges.size() && in.take_delim('/'));
  for (; count < edges.size(); ++count) {
    const Property earlier = edges[count < 2 ? 0 : count - 2];
    if (out.get(earlier).as<GridLine>().is_name_alone()) {
      out.copy(earlier, edges[count]);
    }
  }
  return true;
}

bool expand_grid_template(Reader& in, Expansion& out) {
  const bool is_none = in.peek().is_ident("none");
  if (!out.take(in, Property::grid_template_rows)) {
    return expand_rows_with_areas(in, out);
  }
  if (!in.take_delim('/')) {
    return is_none;
  }
  const bool sets_flow =
      std::ranges::find(out.longhands(), Property::grid_auto_flow) != out.longhands().end();
  return (sets_flow && take_auto_flow_tracks(in, out, Property::grid_auto_columns)) ||
         out.take(in, Property::grid_template_columns);
}

bool expand_grid(Reader& in, Expansion& out) {
  if (take_auto_flow_tracks(in, out, Property::grid_auto_rows)) {
    return in.take_delim('/') && out.take(in, Property::grid_template_columns);
  }
  return expand_grid_template(in, out);
}

bool expand_place(Reader& in, Expansion& out) {
  const Property align = out.longhands()[0];
  const Property justify = out.longhands()[1];
  if (!out.take(in, align)) {
    return false;
  }
  if (out.take(in, justify)) {
    return true;
  }
  if (justify == Property::justify_content && out.get(align).as<Alignment>().is_baseline()) {
    out.set<Property::justify_content>({Align::start});
  } else {
    out.copy(align, justify);
  }
  return true;
}

}  // namespace panto::style
