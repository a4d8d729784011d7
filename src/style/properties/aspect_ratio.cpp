#include "style/properties/aspect_ratio.hpp"

#include <cmath>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"

namespace panto::style {
namespace {

std::optional<Ratio> take_width_over_height(Reader& in) {
  const std::optional<double> width = css::take_non_negative_number(in);
  const std::optional<double> height = in.take_delim('/') ? css::take_non_negative_number(in) : 1;
  return width && height ? std::optional(Ratio{*width, *height}) : std::nullopt;
}

}  // namespace

std::optional<AspectRatio> take_aspect_ratio(Reader& in) {
  const bool starts_with_auto = in.take_ident("auto");
  const std::optional<Ratio> ratio = css::attempt(in, take_width_over_height);
  if (!starts_with_auto && !ratio) {
    return std::nullopt;
  }
  return AspectRatio{starts_with_auto || in.take_ident("auto"), ratio};
}

std::string serialize(const AspectRatio& value) {
  if (!value.ratio) {
    return "auto";
  }
  return concat(value.is_auto ? "auto " : "", css::serialize(value.ratio->width), " / ",
                css::serialize(value.ratio->height));
}

std::optional<AspectRatio> interpolate(const AspectRatio& from, const AspectRatio& to,
                                       double progress) {
  if (from.is_auto != to.is_auto || !from.ratio || !to.ratio || from.ratio->is_degenerate() ||
      to.ratio->is_degenerate()) {
    return std::nullopt;
  }
  const auto logarithm = [](const Ratio& ratio) {
    return std::log(ratio.width) - std::log(ratio.height);
  };
  const double between = std::lerp(logarithm(*from.ratio), logarithm(*to.ratio), progress);
  return AspectRatio{from.is_auto, Ratio{css::to_finite(std::exp(between))}};
}

}  // namespace panto::style
