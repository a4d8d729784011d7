// CSS Box Sizing Level 4, section 4.1.
#pragma once

#include <optional>
#include <string>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

struct Ratio {
  double width = 0;
  double height = 1;

  bool is_degenerate() const { return width == 0 || height == 0; }
  bool operator==(const Ratio&) const = default;
};

struct AspectRatio {
  /// Whether a natural ratio comes first, and the ratio is that of the content box.
  bool is_auto = true;
  std::optional<Ratio> ratio;

  bool operator==(const AspectRatio&) const = default;
};

std::optional<AspectRatio> take_aspect_ratio(Reader& in);
std::string serialize(const AspectRatio& value);
/// Of the logarithms (CSS Values Level 4, section 5.7.1).
std::optional<AspectRatio> interpolate(const AspectRatio& from, const AspectRatio& to,
                                       double progress);

}  // namespace panto::style
