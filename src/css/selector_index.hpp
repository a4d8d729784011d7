// Finds the few selectors that could match an element without looking at the rest.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "css/selector.hpp"
#include "css/work_meter.hpp"

namespace panto::css {

/// The keys that an element's ancestors have, as a list whose tail is shared, and as a Bloom
/// filter.
class AncestorKeys {
 public:
  AncestorKeys() = default;
  /// `outer` must outlive this.
  AncestorKeys(const AncestorKeys& outer, SelectorKey key)
      : outer_(&outer), key_(key), filter_(outer.filter_) {
    filter_.set(bit_of(key, 0)).set(bit_of(key, 1));
  }

  bool may_contain(SelectorKey key) const {
    return filter_[bit_of(key, 0)] && filter_[bit_of(key, 1)];
  }
  bool contains(SelectorKey key, WorkMeter& work) const;

  template <class Visitor>
  void for_each(const Visitor& visit) const {
    for (const AncestorKeys* link = this; link->outer_ != nullptr; link = link->outer_) {
      visit(link->key_);
    }
  }

 private:
  static std::size_t bit_of(SelectorKey key, int byte) {
    return static_cast<std::uint8_t>(static_cast<std::uint64_t>(key) >> (8 * byte));
  }

  const AncestorKeys* outer_ = nullptr;
  SelectorKey key_ = SelectorKey::any;
  std::bitset<256> filter_;
};

/// Files each selector under what it demands of its subject and, within that, of one ancestor. So
/// thousands of rules such as ".series-7 rect" cost a `rect` nothing outside those series.
class SelectorIndex {
 public:
  struct Entry {
    const Selector* selector = nullptr;
    /// The caller's number for the rule.
    std::uint32_t rule = 0;
  };

  void add(Entry entry);

  bool is_empty() const { return buckets_.empty(); }
  bool selects(PseudoElement pseudo_element) const {
    return pseudo_elements_[static_cast<std::size_t>(pseudo_element)];
  }
  /// Whether keys of this kind are worth making for an element.
  bool uses(KeyKind kind) const { return kinds_[static_cast<std::size_t>(kind)]; }
  /// Whether the value of an attribute of this name, which may be long, is worth hashing.
  bool uses_value_of(std::string_view name) const {
    return valued_names_.contains(name_bits_of(make_key(KeyKind::attribute_value, name)));
  }
  bool uses_ancestors() const { return !ancestor_keys_.empty(); }
  /// Only these keys need be in `AncestorKeys`.
  bool asks_ancestors_for(SelectorKey key) const { return ancestor_keys_.contains(key); }

  /// Appends what might match an element with these keys, which include `SelectorKey::any`. An
  /// entry may come more than once.
  void find(std::span<const SelectorKey> keys, const AncestorKeys& ancestors, WorkMeter& work,
            std::vector<Entry>& candidates) const;

 private:
  struct Bucket {
    std::vector<Entry> anywhere;
    std::unordered_map<SelectorKey, std::vector<Entry>> by_ancestor;
  };

  void note_use_of(SelectorKey key);

  std::unordered_map<SelectorKey, Bucket> buckets_;
  std::unordered_set<std::uint16_t> valued_names_;
  std::unordered_set<SelectorKey> ancestor_keys_;
  std::bitset<8> kinds_;
  std::bitset<32> pseudo_elements_;
};

}  // namespace panto::css
