// Track sizes and lists of them (CSS Grid Layout Level 1, section 7.2).
#include <algorithm>
#include <cstddef>
#include <utility>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"
#include "style/properties/grid.hpp"

namespace panto::style {
namespace {

bool is_flexible(const TrackBreadth& breadth) {
  return std::holds_alternative<FlexFactor>(breadth);
}

std::optional<TrackBreadth> take_track_breadth(Reader& in) {
  const css::Token& token = in.peek();
  if (token.is(css::TokenType::dimension) && equals_ignoring_case(token.text, "fr")) {
    return token.number < 0 ? std::nullopt
                            : std::optional<TrackBreadth>(FlexFactor{in.take().number});
  }
  if (const std::optional<TrackKeyword> keyword = css::take_keyword<TrackKeyword>(in)) {
    return *keyword;
  }
  const std::optional<Length> length = css::take_non_negative_length_percentage(in);
  return length ? std::optional<TrackBreadth>(*length) : std::nullopt;
}

std::optional<TrackSize> take_minmax_arguments(Reader& in) {
  const std::optional<TrackBreadth> minimum = take_track_breadth(in);
  if (!minimum || is_flexible(*minimum) || !in.take_comma()) {
    return std::nullopt;
  }
  const std::optional<TrackBreadth> maximum = take_track_breadth(in);
  return maximum ? std::optional(TrackSize{*minimum, *maximum}) : std::nullopt;
}

TrackSize size_of_breadth(const TrackBreadth& breadth) {
  return {is_flexible(breadth) ? TrackBreadth(TrackKeyword::automatic) : breadth, breadth};
}

std::optional<std::string> take_line_name(Reader& in) {
  // Each item that names a line copies the name.
  constexpr std::size_t longest_name = 256;
  const css::Token& next = in.peek();
  const bool is_name =
      !next.is_ident("span") && !next.is_ident("auto") && next.text.size() <= longest_name;
  return is_name ? css::take_custom_ident(in) : std::nullopt;
}

// Sizes with names between them, of which there may be none.
TrackGroup take_named_tracks(Reader& in) {
  TrackGroup group;
  group.names.push_back(take_line_names(in).value_or(LineNames()));
  while (std::optional<TrackSize> size = take_track_size(in)) {
    group.sizes.push_back(std::move(*size));
    group.names.push_back(take_line_names(in).value_or(LineNames()));
  }
  return group;
}

// Only names, of which there may be none.
TrackGroup take_named_lines(Reader& in) {
  TrackGroup group;
  while (std::optional<LineNames> names = take_line_names(in)) {
    group.names.push_back(std::move(*names));
  }
  return group;
}

std::optional<TrackGroup> take_repeat_arguments(Reader& in, bool is_subgrid) {
  const Repetition repetition = in.take_ident("auto-fill")  ? Repetition::auto_fill
                                : in.take_ident("auto-fit") ? Repetition::auto_fit
                                                            : Repetition::counted;
  const std::optional<int> count =
      repetition == Repetition::counted ? css::take_integer_in(in, {.least = 1}) : 1;
  if (!count || !in.take_comma()) {
    return std::nullopt;
  }
  TrackGroup group = is_subgrid ? take_named_lines(in) : take_named_tracks(in);
  group.repetition = repetition;
  group.count = std::min(*count, most_grid_tracks);
  const bool is_valid = is_subgrid ? !group.names.empty() && repetition != Repetition::auto_fit
                                   : !group.sizes.empty();
  return is_valid ? std::optional(std::move(group)) : std::nullopt;
}

// An automatic repetition comes once at most, and only among sizes with a length in them.
bool is_valid_track_list(const TrackList& list) {
  const auto has_tracks = [](const TrackGroup& group) { return !group.sizes.empty(); };
  const auto has_fixed_sizes = [](const TrackGroup& group) {
    return std::ranges::all_of(group.sizes, [](const TrackSize& size) {
      return std::holds_alternative<Length>(size.minimum) ||
             std::holds_alternative<Length>(size.maximum);
    });
  };
  const auto automatic = std::ranges::count_if(list.groups, &TrackGroup::is_automatic);
  return automatic == 0 ? list.is_subgrid || std::ranges::any_of(list.groups, has_tracks)
                        : automatic == 1 && std::ranges::all_of(list.groups, has_fixed_sizes);
}

std::string serialize_breadth(const TrackBreadth& breadth) {
  if (const auto* flex = std::get_if<FlexFactor>(&breadth)) {
    return css::serialize(flex->factor) + "fr";
  }
  const auto* length = std::get_if<Length>(&breadth);
  return length != nullptr ? serialize(*length) : css::serialize(std::get<TrackKeyword>(breadth));
}

void append_word(std::string& text, std::string_view word) {
  text += text.empty() || word.empty() ? "" : " ";
  text += word;
}

std::string serialize_group(const TrackGroup& group, bool is_subgrid) {
  std::string text;
  for (std::size_t line = 0; line < group.names.size(); ++line) {
    std::string names;
    for (const std::string& name : group.names[line]) {
      append_word(names, name);
    }
    append_word(text, names.empty() && !is_subgrid ? "" : concat("[", names, "]"));
    append_word(text, line < group.sizes.size() ? serialize(group.sizes[line]) : "");
  }
  if (group.repetition == Repetition::none) {
    return text;
  }
  const std::string automatic = group.repetition == Repetition::auto_fit ? "auto-fit" : "auto-fill";
  return concat("repeat(", group.is_automatic() ? automatic : std::to_string(group.count), ", ",
                text, ")");
}

std::optional<TrackBreadth> sum_of_breadths(const TrackBreadth& one, double one_weight,
                                            const TrackBreadth& other, double other_weight) {
  if (one.index() != other.index()) {
    return std::nullopt;
  }
  if (const auto* length = std::get_if<Length>(&one)) {
    return at_least_zero(weighted_sum(*length, one_weight, std::get<Length>(other), other_weight));
  }
  if (const auto* flex = std::get_if<FlexFactor>(&one)) {
    const double other_factor = std::get<FlexFactor>(other).factor;
    return FlexFactor{
        std::max(0.0, css::weighted_sum(flex->factor, one_weight, other_factor, other_weight))};
  }
  return one == other ? std::optional(one) : std::nullopt;
}

}  // namespace

std::optional<TrackSize> take_track_size(Reader& in) {
  if (in.peek().is_function("minmax")) {
    return css::take_inside(in, take_minmax_arguments);
  }
  if (const std::optional<Length> limit =
          css::take_call(in, "fit-content", css::take_non_negative_length_percentage)) {
    return TrackSize{TrackKeyword::automatic, TrackKeyword::max_content, limit};
  }
  const std::optional<TrackBreadth> breadth = take_track_breadth(in);
  return breadth ? std::optional(size_of_breadth(*breadth)) : std::nullopt;
}

std::optional<TrackSizes> take_track_sizes(Reader& in) {
  return in.peek().is_ident("none") ? std::nullopt
                                    : css::take_none_or_space_list<take_track_size>(in);
}

std::optional<LineNames> take_line_names(Reader& in) {
  if (!in.peek().is(css::TokenType::brackets)) {
    return std::nullopt;
  }
  return css::take_inside(in, [](Reader& inside) {
    LineNames names;
    while (std::optional<std::string> name = take_line_name(inside)) {
      names.push_back(std::move(*name));
    }
    return std::optional(std::move(names));
  });
}

std::optional<TrackList> take_track_list(Reader& in) {
  if (in.take_ident("none")) {
    return TrackList();
  }
  return css::attempt(in, [](Reader& ahead) {
    const bool is_subgrid = ahead.take_ident("subgrid");
    const auto take_plain = is_subgrid ? take_named_lines : take_named_tracks;
    const auto take_repeat = [is_subgrid](Reader& inside) {
      return take_repeat_arguments(inside, is_subgrid);
    };
    TrackList list{{take_plain(ahead)}, is_subgrid};
    while (std::optional<TrackGroup> repeat = css::take_call(ahead, "repeat", take_repeat)) {
      list.groups.push_back(std::move(*repeat));
      list.groups.push_back(take_plain(ahead));
    }
    return is_valid_track_list(list) ? std::optional(std::move(list)) : std::nullopt;
  });
}

std::optional<GridLine> take_grid_line(Reader& in) {
  if (in.take_ident("auto")) {
    return GridLine();
  }
  return css::attempt(in, [](Reader& ahead) -> std::optional<GridLine> {
    const bool starts_with_span = ahead.take_ident("span");
    std::optional<int> number;
    std::optional<std::string> name;
    while (css::take_once(ahead, number, css::take_integer) ||
           css::take_once(ahead, name, take_line_name)) {
    }
    const bool is_span = starts_with_span || ahead.take_ident("span");
    if ((!number && !name) || number == 0 || (is_span && number.value_or(1) < 0)) {
      return std::nullopt;
    }
    const int written = number.value_or(is_span ? 1 : 0);
    return GridLine{is_span, std::clamp(written, -most_grid_tracks, most_grid_tracks),
                    name.value_or("")};
  });
}

std::optional<GridAutoFlow> take_grid_auto_flow(Reader& in) {
  const bool starts_dense = in.take_ident("dense");
  const bool is_column = in.take_ident("column");
  if (!is_column && !in.take_ident("row") && !starts_dense) {
    return std::nullopt;
  }
  return GridAutoFlow{is_column, starts_dense || in.take_ident("dense")};
}

std::string serialize(const TrackSize& size) {
  if (size.limit) {
    return concat("fit-content(", serialize(*size.limit), ")");
  }
  if (size == size_of_breadth(size.maximum)) {
    return serialize_breadth(size.maximum);
  }
  return concat("minmax(", serialize_breadth(size.minimum), ", ", serialize_breadth(size.maximum),
                ")");
}

std::string serialize(const TrackList& list) {
  std::string text = list.is_subgrid ? "subgrid" : "";
  for (const TrackGroup& group : list.groups) {
    append_word(text, serialize_group(group, list.is_subgrid));
  }
  return text.empty() ? "none" : text;
}

std::string serialize(const GridAutoFlow& flow) {
  return concat(flow.is_column ? "column" : "row", flow.is_dense ? " dense" : "");
}

std::string serialize(const GridLine& line) {
  std::string text = line.is_span ? "span" : "";
  append_word(text, line.number != 0 ? std::to_string(line.number) : "");
  append_word(text, line.name);
  return text.empty() ? "auto" : text;
}

std::optional<TrackSize> weighted_sum(const TrackSize& one, double one_weight,
                                      const TrackSize& other, double other_weight) {
  const auto minimum = sum_of_breadths(one.minimum, one_weight, other.minimum, other_weight);
  const auto maximum = sum_of_breadths(one.maximum, one_weight, other.maximum, other_weight);
  if (!minimum || !maximum || one.limit.has_value() != other.limit.has_value()) {
    return std::nullopt;
  }
  TrackSize sum{*minimum, *maximum};
  if (one.limit) {
    sum.limit = at_least_zero(weighted_sum(*one.limit, one_weight, *other.limit, other_weight));
  }
  return sum;
}

std::optional<TrackList> weighted_sum(const TrackList& one, double one_weight,
                                      const TrackList& other, double other_weight) {
  if (one.groups.size() != other.groups.size() || one.is_subgrid != other.is_subgrid) {
    return std::nullopt;
  }
  // Names do not blend, and are those of the nearer list.
  TrackList sum = one_weight > other_weight ? one : other;
  for (std::size_t index = 0; index < sum.groups.size(); ++index) {
    const TrackGroup& from = one.groups[index];
    const TrackGroup& to = other.groups[index];
    auto sizes = css::sum_of_items(from.sizes, one_weight, to.sizes, other_weight);
    if (!sizes || from.repetition != to.repetition || from.count != to.count) {
      return std::nullopt;
    }
    sum.groups[index].sizes = std::move(*sizes);
  }
  return sum;
}

}  // namespace panto::style
