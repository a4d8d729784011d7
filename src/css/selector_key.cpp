#include "css/selector_key.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>

#include "css/selector.hpp"

namespace panto::css {
namespace {

using KeyList = std::vector<SelectorKey>;

constexpr std::size_t most_alternative_keys = 16;
constexpr std::size_t most_ancestor_keys = 4;

KeyList keys_of_any(const SelectorList& list) {
  KeyList keys;
  for (const Selector& selector : list) {
    keys.insert(keys.end(), selector.keys.subject.begin(), selector.keys.subject.end());
    if (keys.size() > most_alternative_keys) {
      return {SelectorKey::any};
    }
  }
  return keys;
}

KeyList keys_of_simple(const SimpleSelector& part) {
  switch (part.kind) {
    case SimpleSelector::Kind::type:
      return {make_key(KeyKind::type, part.name)};
    case SimpleSelector::Kind::id:
      return {make_key(KeyKind::id, part.name)};
    case SimpleSelector::Kind::class_name:
      return {make_key(KeyKind::class_name, part.name)};
    case SimpleSelector::Kind::attribute:
      if (part.test == AttributeTest::equals && !part.ignores_case) {
        return {make_key(KeyKind::attribute_value, part.name, part.value)};
      }
      return {make_key(KeyKind::attribute, part.name)};
    case SimpleSelector::Kind::any_of:
      return keys_of_any(*part.arguments);
    case SimpleSelector::Kind::never:
      return {};
    default:
      return {SelectorKey::any};
  }
}

/// Alternatives tell only as much as the weakest of them.
KeyKind weakest_kind(const KeyList& keys) {
  return kind_of(*std::ranges::min_element(keys));
}

KeyList keys_of_compound(const CompoundSelector& compound) {
  KeyList best{SelectorKey::any};
  for (const SimpleSelector& part : compound.parts) {
    KeyList keys = keys_of_simple(part);
    if (keys.empty()) {
      return keys;
    }
    if (weakest_kind(keys) >= weakest_kind(best)) {
      best = std::move(keys);
    }
  }
  return best;
}

void add_ancestor_key(KeyList& ancestors, SelectorKey key) {
  if (key != SelectorKey::any && ancestors.size() < most_ancestor_keys) {
    ancestors.push_back(key);
  }
}

/// What `&` or `:is()` with one selector demands of ancestors, the whole selector does too.
void add_nested_ancestor_keys(KeyList& ancestors, const CompoundSelector& compound) {
  for (const SimpleSelector& part : compound.parts) {
    if (part.kind == SimpleSelector::Kind::any_of && part.arguments->size() == 1) {
      for (const SelectorKey key : part.arguments->front().keys.ancestors) {
        add_ancestor_key(ancestors, key);
      }
    }
  }
}

}  // namespace

SelectorKey make_key(KeyKind kind, std::string_view name, std::string_view value) {
  const std::hash<std::string_view> hash;
  const std::uint64_t bits =
      hash(name) ^ (value.empty() ? 0 : std::uint64_t{hash(value)} << 24 >> 24);
  return static_cast<SelectorKey>(static_cast<std::uint64_t>(kind) << 56 | bits << 8 >> 8);
}

SelectorKeys find_keys(std::span<const CompoundSelector> compounds) {
  SelectorKeys keys{.subject = keys_of_compound(compounds.back())};
  add_nested_ancestor_keys(keys.ancestors, compounds.back());
  for (std::size_t i = compounds.size() - 1; i > 0; --i) {
    const KeyList left = keys_of_compound(compounds[i - 1]);
    if (left.empty()) {
      return {};
    }
    const Combinator combinator = compounds[i].combinator;
    if (left.size() == 1 &&
        (combinator == Combinator::descendant || combinator == Combinator::child)) {
      add_ancestor_key(keys.ancestors, left.front());
    }
    add_nested_ancestor_keys(keys.ancestors, compounds[i - 1]);
  }
  return keys;
}

}  // namespace panto::css
