#include "css/selector_index.hpp"

#include <algorithm>

namespace panto::css {

bool AncestorKeys::contains(SelectorKey key, WorkMeter& work) const {
  bool is_found = false;
  if (may_contain(key)) {
    for_each([&](SelectorKey other) {
      work.add(1);
      is_found = is_found || other == key;
    });
  }
  return is_found;
}

void SelectorIndex::add(Entry entry) {
  pseudo_elements_.set(static_cast<std::size_t>(entry.selector->pseudo_element));
  const SelectorKeys& keys = entry.selector->keys;
  for (const SelectorKey key : keys.ancestors) {
    ancestor_keys_.insert(key);
    note_use_of(key);
  }
  // The nearest that is more than a type: an id further out is often on the root of everything.
  auto telling = std::ranges::find_if(
      keys.ancestors, [](SelectorKey key) { return kind_of(key) != KeyKind::type; });
  for (const SelectorKey key : keys.subject) {
    note_use_of(key);
    Bucket& bucket = buckets_[key];
    (telling != keys.ancestors.end() ? bucket.by_ancestor[*telling] : bucket.anywhere)
        .push_back(entry);
  }
}

void SelectorIndex::note_use_of(SelectorKey key) {
  kinds_.set(static_cast<std::size_t>(kind_of(key)));
  if (kind_of(key) == KeyKind::attribute_value) {
    valued_names_.insert(name_bits_of(key));
  }
}

void SelectorIndex::find(std::span<const SelectorKey> keys, const AncestorKeys& ancestors,
                         WorkMeter& work, std::vector<Entry>& candidates) const {
  const auto add_plausible = [&](const std::vector<Entry>& entries) {
    work.add(entries.size());
    for (const Entry& entry : entries) {
      if (std::ranges::all_of(entry.selector->keys.ancestors,
                              [&](SelectorKey key) { return ancestors.may_contain(key); })) {
        candidates.push_back(entry);
      }
    }
  };
  for (const SelectorKey key : keys) {
    const auto found = buckets_.find(key);
    if (found == buckets_.end()) {
      continue;
    }
    const Bucket& bucket = found->second;
    add_plausible(bucket.anywhere);
    if (!bucket.by_ancestor.empty()) {
      ancestors.for_each([&](SelectorKey ancestor) {
        work.add(2);
        if (const auto within = bucket.by_ancestor.find(ancestor);
            within != bucket.by_ancestor.end()) {
          add_plausible(within->second);
        }
      });
    }
  }
}

}  // namespace panto::css
