// What computed values depend on besides the cascade.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "css/values/unit.hpp"
#include "style/properties/computed_style.hpp"

namespace panto::style {

/// Of a style's first font, in ems. The defaults are what CSS falls back on.
struct FontProportions {
  double x_height = 0.5;
  double zero_advance = 0.5;
  double cap_height = 0.7;
  double ideograph_advance = 1;
  double normal_line_height = 1.2;
  ScriptScales script_scales;
};

struct ComputeContext {
  /// For `vw` and `vh`, in pixels.
  Size viewport;
  double dots_per_inch = css::standard_dots_per_inch;
  bool prefers_dark = false;
  /// For `rem` and its kin. The default is right for the root's own `font-size`.
  ComputedStyle root_style;
  /// Called only for units such as `ex` and `ch`. May be empty.
  std::function<FontProportions(const ComputedStyle&)> measure_font;
  /// Of the element whose style is being computed. May be empty.
  std::function<css::SiblingRank()> rank_among_siblings;
};

/// Resolves the relative values of one element. The arguments must outlive it.
class ElementValueResolver : public css::ValueResolver {
 public:
  ElementValueResolver(const ComputedStyle& style, const ComputedStyle& parent,
                       const ComputeContext& context)
      : style_(style), parent_(parent), context_(context) {}

  double pixels_per(css::LengthBasis measure) const override;
  bool is_dark() const override;
  Color inherited_color() const override { return parent_.current_color(); }
  double inherited_font_weight() const override { return parent_.font_weight(); }
  int inherited_math_depth() const override { return parent_.math_depth(); }
  bool inherits_compact_math() const override { return parent_.math_style() == MathStyle::compact; }
  css::SiblingRank sibling_rank() const override;

 private:
  const ComputedStyle& style_;
  const ComputedStyle& parent_;
  const ComputeContext& context_;
};

/// An attribute that is one length but no property, such as `x1` or `markerWidth`, of an element
/// with this style. Nothing if it is invalid.
std::optional<Length> parse_length(std::string_view text, const ComputedStyle& style,
                                   const ComputeContext& context);
/// Lengths parted by commas or white space, such as the `x` of `text`.
std::optional<std::vector<Length>> parse_lengths(std::string_view text, const ComputedStyle& style,
                                                 const ComputeContext& context);

}  // namespace panto::style
