// The values of `transform-style` and `will-change`.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

PANTO_KEYWORD_ENUM(TransformStyle, flat, preserve_3d);

/// CSS Will Change Level 1.
struct WillChange {
  /// As written. Empty for `auto`.
  std::vector<std::string> features;

  /// Whether it names one of these properties, with or without the prefix `-webkit-`.
  bool names_any(std::initializer_list<std::string_view> properties) const;
  bool operator==(const WillChange&) const = default;
};

std::optional<WillChange> take_will_change(Reader& in);
std::string serialize(const WillChange& will_change);

}  // namespace panto::style
