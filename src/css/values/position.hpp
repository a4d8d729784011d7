// Pairs of lengths, and the `<position>` grammar.
#pragma once

#include <optional>
#include <string>

#include "css/values/length.hpp"
#include "css/values/reader.hpp"
#include "geometry/box.hpp"

namespace panto::css {

/// A position measured from the top left, or a horizontal and a vertical size.
struct LengthPair {
  Length x;
  Length y;

  static LengthPair center() { return {Length::from_percent(50), Length::from_percent(50)}; }

  Point point_in(const Box& box) const {
    return box.origin() + Point{x.resolve(box.width()), y.resolve(box.height())};
  }
  Size size_in(Size reference) const {
    return {x.resolve(reference.width), y.resolve(reference.height)};
  }

  bool operator==(const LengthPair&) const = default;
};

/// Two lengths or percentages, without keywords.
std::optional<LengthPair> take_length_pair(Reader& in);
/// One or two values, as `transform-origin` starts.
std::optional<LengthPair> take_short_position(Reader& in);
/// One to four values.
std::optional<LengthPair> take_position(Reader& in);

std::string serialize(const LengthPair& pair);
LengthPair weighted_sum(const LengthPair& one, double one_weight, const LengthPair& other,
                        double other_weight);

}  // namespace panto::css
