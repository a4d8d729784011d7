#include "style/properties/space.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace panto::style {
namespace {

std::optional<std::string> take_animateable_feature(Reader& in) {
  for (const std::string_view excluded : {"will-change", "none", "all", "auto"}) {
    if (Reader ahead = in; ahead.take_ident(excluded)) {
      return std::nullopt;
    }
  }
  return css::take_custom_ident(in);
}

}  // namespace

bool WillChange::names_any(std::initializer_list<std::string_view> properties) const {
  return std::ranges::any_of(features, [&](std::string_view feature) {
    constexpr std::string_view prefix = "-webkit-";
    feature.remove_prefix(starts_with_ignoring_case(feature, prefix) ? prefix.size() : 0);
    return std::ranges::any_of(
        properties, [&](std::string_view name) { return equals_ignoring_case(name, feature); });
  });
}

std::optional<WillChange> take_will_change(Reader& in) {
  if (in.take_ident("auto")) {
    return WillChange();
  }
  std::optional<CommaList<std::string>> list = css::take_comma_list<take_animateable_feature>(in);
  if (!list) {
    return std::nullopt;
  }
  return WillChange{{list->begin(), list->end()}};
}

std::string serialize(const WillChange& will_change) {
  std::string text;
  for (const std::string& feature : will_change.features) {
    text += concat(text.empty() ? "" : ", ", feature);
  }
  return text.empty() ? "auto" : text;
}

}  // namespace panto::style
