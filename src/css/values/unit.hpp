// The units of CSS Values and Units Level 4, and what the relative ones are measured against.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "panto/color.hpp"

namespace panto::css {

inline constexpr double medium_font_size = 16;
inline constexpr double standard_dots_per_inch = 96;

/// What a unit measures. Each has a canonical unit: px, deg, s, Hz and dppx.
enum class Dimension : std::uint8_t { length, angle, time, frequency, resolution };

/// A length whose size in pixels depends on where it is used.
enum class LengthBasis : std::uint8_t {
  inch,
  em,
  ex,
  ch,
  cap,
  ic,
  lh,
  root_em,
  root_ex,
  root_ch,
  root_cap,
  root_ic,
  root_lh,
  viewport_width,
  viewport_height,
  viewport_min,
  viewport_max,
  viewport_inline,
  viewport_block,
  // In the order of the viewport's.
  container_width,
  container_height,
  container_min,
  container_max,
  container_inline,
  container_block,
};

struct Unit {
  std::string_view name;
  Dimension dimension = Dimension::length;
  /// How many of `measure` make one of this unit, or else how many of the canonical unit.
  double size = 1;
  std::optional<LengthBasis> measure;
};

/// Null for a name that is no unit. Case does not matter.
const Unit* find_unit(std::string_view name);

/// An element's place among its parent's child elements.
struct SiblingRank {
  /// From 1.
  std::uint32_t index = 1;
  std::uint32_t count = 1;
};

/// All that a value can depend on besides its own text. This class answers with the initial font,
/// 96 dots to the inch and a viewport without area; others override what they know better.
class ValueResolver {
 public:
  virtual ~ValueResolver() = default;

  virtual double pixels_per(LengthBasis measure) const;
  virtual bool is_dark() const { return false; }
  virtual panto::Color inherited_color() const { return {0, 0, 0, 1}; }
  virtual double inherited_font_weight() const { return 400; }
  virtual int inherited_math_depth() const { return 0; }
  virtual bool inherits_compact_math() const { return false; }
  virtual SiblingRank sibling_rank() const { return {}; }
};

}  // namespace panto::css
