// Hashes of what a selector demands of an element, by which selectors are indexed and ruled out.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace panto::css {

struct CompoundSelector;

/// From the least telling to the most.
enum class KeyKind : std::uint8_t { any, type, attribute, attribute_value, class_name, id };

/// A hash, with its kind in the highest byte. A collision costs only a needless match.
enum class SelectorKey : std::uint64_t { any = 0 };

SelectorKey make_key(KeyKind kind, std::string_view name, std::string_view value = {});

constexpr KeyKind kind_of(SelectorKey key) {
  return static_cast<KeyKind>(static_cast<std::uint64_t>(key) >> 56);
}

/// Equal for the `attribute_value` keys of one name.
constexpr std::uint16_t name_bits_of(SelectorKey key) {
  return static_cast<std::uint16_t>(static_cast<std::uint64_t>(key) >> 40);
}

struct SelectorKeys {
  /// An element that matches has at least one of these. Empty if nothing can match.
  std::vector<SelectorKey> subject;
  /// Each of these is had by some ancestor of an element that matches. Nearest first.
  std::vector<SelectorKey> ancestors;
};

SelectorKeys find_keys(std::span<const CompoundSelector> compounds);

}  // namespace panto::css
