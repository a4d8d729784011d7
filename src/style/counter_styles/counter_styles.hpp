// Writing a counter's value in a named style (CSS Counter Styles Level 3).
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <unordered_map>

#include "style/cascade.hpp"
#include "style/counter_styles/predefined.hpp"

namespace panto::style {

/// The predefined styles and those of one document. A name that is neither means `decimal`. It
/// keeps a cache, so it belongs to one thread. Texts are given in parts, which live as long as the
/// cascade, so that the caller can pay for them before they are joined.
class CounterStyles {
 public:
  explicit CounterStyles(const Cascade& cascade) : cascade_(cascade) {}

  CounterSymbols represent(std::string_view name, int value);
  /// With the style's prefix and suffix.
  CounterSymbols marker_text(std::string_view name, int value);

 private:
  /// With all that it takes from the styles that it extends. No pointer is null.
  struct Style {
    CounterStyleDefinition definition;
    const css::NegativeSign* negative;
    std::string_view prefix;
    std::string_view suffix;
    std::span<const css::CounterRange> range;
    const css::CounterPad* pad;
    std::string_view fallback;

    void override_with(const css::CounterFormat& format);
    bool includes(int value) const;
    std::optional<CounterSymbols> represent(int value) const;
  };

  CounterStyleDefinition find(std::string_view name) const;
  const Style& style_named(std::string_view name);

  const Cascade& cascade_;
  std::unordered_map<const css::CounterStyleRule*, Style> styles_;
};

}  // namespace panto::style
