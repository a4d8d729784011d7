#include "css/values/position.hpp"

#include <cstdint>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "css/values/keyword.hpp"
#include "css/values/numeric.hpp"

namespace panto::css {
namespace {

PANTO_KEYWORD_ENUM(Edge, center, left, right, top, bottom);

/// One coordinate: a keyword, a length, or an edge with a distance from it.
struct PositionComponent {
  std::optional<Edge> edge;
  std::optional<Length> offset;

  bool is_horizontal() const { return edge == Edge::left || edge == Edge::right; }
  bool is_vertical() const { return edge == Edge::top || edge == Edge::bottom; }

  Length from_start() const {
    if (edge == Edge::center) {
      return Length::from_percent(50);
    }
    const Length distance = offset.value_or(Length::from_percent(0));
    return edge == Edge::right || edge == Edge::bottom ? from_far_edge(distance) : distance;
  }
};

std::optional<PositionComponent> take_lone_coordinate(Reader& in) {
  if (const std::optional<Edge> edge = take_keyword<Edge>(in)) {
    return PositionComponent{edge, std::nullopt};
  }
  const std::optional<Length> offset = take_length_percentage(in);
  return offset ? std::optional(PositionComponent{std::nullopt, offset}) : std::nullopt;
}

std::optional<PositionComponent> take_edge_and_offset(Reader& in) {
  const std::optional<Edge> edge = take_keyword<Edge>(in);
  if (!edge) {
    return std::nullopt;
  }
  return PositionComponent{edge, edge == Edge::center ? std::nullopt : take_length_percentage(in)};
}

/// Only keywords may come in the wrong order.
std::optional<LengthPair> pair_up(PositionComponent first, PositionComponent second) {
  if (first.edge && second.edge && (first.is_vertical() || second.is_horizontal())) {
    std::swap(first, second);
  }
  if (first.is_vertical() || second.is_horizontal()) {
    return std::nullopt;
  }
  return LengthPair{first.from_start(), second.from_start()};
}

}  // namespace

std::optional<LengthPair> take_length_pair(Reader& in) {
  return attempt(in, [](Reader& ahead) {
    const std::optional<Length> x = take_length_percentage(ahead);
    const std::optional<Length> y = take_length_percentage(ahead);
    return x && y ? std::optional(LengthPair{*x, *y}) : std::nullopt;
  });
}

std::optional<LengthPair> take_short_position(Reader& in) {
  return attempt(in, [](Reader& ahead) -> std::optional<LengthPair> {
    const std::optional<PositionComponent> first = take_lone_coordinate(ahead);
    if (!first) {
      return std::nullopt;
    }
    return pair_up(*first, take_lone_coordinate(ahead).value_or(PositionComponent{Edge::center}));
  });
}

std::optional<LengthPair> take_position(Reader& in) {
  const std::optional<LengthPair> from_edges = attempt(in, [](Reader& ahead) {
    const std::optional<PositionComponent> first = take_edge_and_offset(ahead);
    const std::optional<PositionComponent> second = take_edge_and_offset(ahead);
    return first && second ? pair_up(*first, *second) : std::nullopt;
  });
  return from_edges ? from_edges : take_short_position(in);
}

std::string serialize(const LengthPair& pair) {
  return concat(serialize(pair.x), " ", serialize(pair.y));
}

LengthPair weighted_sum(const LengthPair& one, double one_weight, const LengthPair& other,
                        double other_weight) {
  return {weighted_sum(one.x, one_weight, other.x, other_weight),
          weighted_sum(one.y, one_weight, other.y, other_weight)};
}

}  // namespace panto::css
