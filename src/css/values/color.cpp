#include "css/values/color.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "css/values/color_formula.hpp"
#include "css/values/quantity.hpp"

namespace panto::css {
namespace {

panto::Color clip_to_gamut(panto::Color color) {
  const auto clip = [](float channel) { return std::clamp(channel, 0.0F, 1.0F); };
  return {clip(color.red), clip(color.green), clip(color.blue), clip(color.alpha)};
}

/// The weighted sum of the two colours premultiplied, with the result's alpha divided out again.
panto::Color sum_in(ColorSpace space, panto::Color one, double one_weight, panto::Color other,
                    double other_weight) {
  const SpaceColor a = convert(from_srgb(one), space);
  const SpaceColor b = convert(from_srgb(other), space);
  const double alpha = std::min(one.alpha * one_weight + other.alpha * other_weight, 1.0);
  if (!(alpha > 0)) {
    return {};
  }
  SpaceColor sum{space, {0, 0, 0, alpha}};
  for (std::size_t i = 0; i < alpha_channel; ++i) {
    sum.channels[i] =
        (a.channels[i] * one.alpha * one_weight + b.channels[i] * other.alpha * other_weight) /
        alpha;
  }
  return to_srgb(sum);
}

std::string serialize_fixed(panto::Color color, Color::Kind kind) {
  const bool is_opaque = color.alpha == 1;
  if (kind == Color::Kind::modern) {
    return concat("color(srgb ", format_number(color.red), " ", format_number(color.green), " ",
                  format_number(color.blue), is_opaque ? "" : " / " + format_number(color.alpha),
                  ")");
  }
  color = clip_to_gamut(color);
  const auto byte = [](float channel) { return format_number(std::round(channel * 255)); };
  return concat(is_opaque ? "rgb(" : "rgba(", byte(color.red), ", ", byte(color.green), ", ",
                byte(color.blue), is_opaque ? "" : ", " + format_number(color.alpha), ")");
}

}  // namespace

Color::Color(std::shared_ptr<const ColorFormula> formula)
    : kind_(Kind::modern), formula_(std::move(formula)) {}

Color Color::current() {
  Color color;
  color.current_share_ = 1;
  return color;
}

panto::Color Color::resolve(panto::Color current) const {
  if (formula_) {
    return clip_to_gamut(to_srgb(formula_->evaluate(current)));
  }
  if (current_share_ == 0) {
    return clip_to_gamut(fixed_);
  }
  return clip_to_gamut(sum_in(ColorSpace::srgb, fixed_, 1, current, current_share_));
}

bool Color::operator==(const Color& other) const {
  return fixed_ == other.fixed_ && current_share_ == other.current_share_ && kind_ == other.kind_ &&
         formula_ == other.formula_;
}

std::optional<Color> weighted_sum(const Color& one, double one_weight, const Color& other,
                                  double other_weight) {
  if (one.formula_ || other.formula_) {
    return std::nullopt;
  }
  const Color::Kind kind = std::max(one.kind_, other.kind_);
  const ColorSpace space = kind == Color::Kind::legacy ? ColorSpace::srgb : ColorSpace::oklab;
  Color sum(sum_in(space, one.fixed_, one_weight, other.fixed_, other_weight), kind);
  sum.current_share_ = static_cast<float>(
      to_finite(one.current_share_ * one_weight + other.current_share_ * other_weight));
  return sum;
}

std::string serialize(const Color& color) {
  if (color.formula_) {
    return color.formula_->text;
  }
  if (color.current_share_ == 0) {
    return serialize_fixed(color.fixed_, color.kind_);
  }
  if (color.current_share_ >= 1) {
    return "currentcolor";
  }
  const float share = std::max(color.current_share_, 0.0F);
  panto::Color rest = color.fixed_;
  rest.alpha = std::min(rest.alpha / (1 - share), 1.0F);
  return concat("color-mix(in srgb, currentcolor ", format_number(share * 100), "%, ",
                serialize_fixed(rest, color.kind_), ")");
}

std::size_t hash_value(const Color& color) {
  std::size_t hash = 0;
  for (const float part : {color.fixed_.red, color.fixed_.green, color.fixed_.blue,
                           color.fixed_.alpha, color.current_share_}) {
    hash = hash * 31 + std::hash<float>()(part);
  }
  return hash;
}

}  // namespace panto::css
