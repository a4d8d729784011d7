// A font that a document brings with it: an @font-face rule (CSS Fonts Level 4, section 4).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/source.hpp"
#include "text/font_request.hpp"

namespace panto::text {

/// Both ends are included.
template <class T>
struct Range {
  T first{};
  T last{};

  bool contains(T value) const { return first <= value && value <= last; }
  bool operator==(const Range&) const = default;
};

struct WebFontSource {
  enum class Kind : std::uint8_t { url, local };

  Kind kind = Kind::url;
  /// The URL, or the full or PostScript name of an installed font.
  std::string text;
  /// Where it was written, which a relative URL is resolved against.
  Position where;
};

struct WebFont {
  std::string family;
  /// The first that loads is used.
  std::vector<WebFontSource> sources;
  /// Empty is `auto`: matched as normal, and free to vary as far as the font can.
  std::optional<Range<float>> weight;
  std::optional<Range<float>> stretch;
  Slant slant = Slant::normal;
  /// Empty for all of Unicode.
  std::vector<Range<char32_t>> unicode_ranges;
  std::vector<Feature> features;
  std::vector<Variation> variations;
  /// `size-adjust`, as a factor.
  double size_adjust = 1;
  /// `ascent-override` and its kin, in ems.
  std::optional<double> ascent;
  std::optional<double> descent;
  std::optional<double> line_gap;
};

}  // namespace panto::text
