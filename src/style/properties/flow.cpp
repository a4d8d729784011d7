#include "style/properties/flow.hpp"

#include <algorithm>
#include <cmath>

#include "base/number.hpp"
#include "css/values/numeric.hpp"

namespace panto::style {

std::optional<int> take_count(Reader& in) {
  return css::take_integer_in(in, {.least = 1});
}

std::optional<TabSize> take_tab_size(Reader& in) {
  if (const std::optional<double> spaces = css::take_non_negative_number(in)) {
    return TabSize{*spaces};
  }
  const std::optional<Length> length = css::take_non_negative_length(in);
  return length ? std::optional(TabSize{length->resolve(0), true}) : std::nullopt;
}

std::string serialize(const TabSize& size) {
  return format_number(size.amount) + (size.is_length ? "px" : "");
}

std::optional<TabSize> interpolate(const TabSize& from, const TabSize& to, double progress) {
  if (from.is_length != to.is_length) {
    return std::nullopt;
  }
  return TabSize{std::max(0.0, std::lerp(from.amount, to.amount, progress)), to.is_length};
}

}  // namespace panto::style
