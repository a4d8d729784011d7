#include "style/properties/timing.hpp"

#include <cmath>
#include <limits>
#include <utility>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"

namespace panto::style {

std::optional<NoneOr<std::string>> take_animation_name(Reader& in) {
  if (std::optional<std::string> name = css::take_string(in)) {
    return NoneOr<std::string>(std::move(*name));
  }
  return css::take_keyword_or<None, css::take_custom_ident>(in);
}

std::optional<Time> take_animation_duration(Reader& in) {
  return in.take_ident("auto") ? Time() : css::take_non_negative_time(in);
}

std::optional<IterationCount> take_iteration_count(Reader& in) {
  const std::optional<double> count = in.take_ident("infinite")
                                          ? std::numeric_limits<double>::infinity()
                                          : css::take_non_negative_number(in);
  return count ? std::optional(IterationCount{*count}) : std::nullopt;
}

std::optional<TransitionTarget> take_transition_target(Reader& in) {
  const std::optional<std::string> name =
      in.peek().is_ident("none") ? std::nullopt : css::take_custom_ident(in);
  if (!name) {
    return std::nullopt;
  }
  return TransitionTarget{name->starts_with("--") ? *name : to_lower(*name)};
}

std::string serialize(const IterationCount& iterations) {
  return std::isinf(iterations.count) ? "infinite" : css::serialize(iterations.count);
}

std::string serialize(const TransitionTarget& target) {
  return target.name;
}

}  // namespace panto::style
