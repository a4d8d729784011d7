#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>

namespace panto::css {

/// Selectors Level 4, section 17.
struct Specificity {
  std::uint16_t ids = 0;
  std::uint16_t classes = 0;
  std::uint16_t types = 0;

  /// Each count stops at its largest value rather than spilling into the next.
  Specificity operator+(Specificity other) const {
    const auto add = [](int left, int right) {
      return static_cast<std::uint16_t>(std::min(left + right, int{UINT16_MAX}));
    };
    return {add(ids, other.ids), add(classes, other.classes), add(types, other.types)};
  }
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the generated "<=> 0".
  auto operator<=>(const Specificity&) const = default;
};

}  // namespace panto::css
