#include "style/properties/computed_style.hpp"

#include <algorithm>
#include <functional>
#include <limits>

namespace panto::style {
namespace {

static_assert(property_count < std::numeric_limits<std::uint16_t>::max());

std::span<const ValueSet::Entry> entries_of(const std::shared_ptr<const ValueSet>& set) {
  return set ? set->entries() : std::span<const ValueSet::Entry>();
}

bool agrees_with(std::span<const ValueSet::Entry> entries, const ComputedStyle& style) {
  return std::ranges::all_of(entries, [&](const ValueSet::Entry& entry) {
    return entry.value == style.value(entry.property);
  });
}

std::size_t excess_bulk_of(const Value& value) {
  constexpr std::size_t ordinary_bulk = 64;
  return std::max(value.bulk(), ordinary_bulk) - ordinary_bulk;
}

}  // namespace

void ValueSet::set(Property property, const Value& value) {
  std::uint16_t& place = places_[static_cast<std::size_t>(property)];
  excess_bulk_ += excess_bulk_of(value);
  if (place != 0) {
    excess_bulk_ -= excess_bulk_of(entries_[place - 1].value);
    entries_[place - 1].value = value;
    return;
  }
  if (entries_.empty()) {
    // Room for a rectangle's geometry, so that most sets allocate once.
    entries_.reserve(4);
  }
  entries_.push_back({property, value});
  place = static_cast<std::uint16_t>(entries_.size());
}

ComputedStyle ComputedStyle::with_ancestry(std::shared_ptr<const Ancestry> ancestry) const {
  ComputedStyle style = *this;
  style.ancestry_ = std::move(ancestry);
  return style;
}

bool ComputedStyle::inherits_same(const ComputedStyle& other) const {
  return custom_ == other.custom_ && ancestry_ == other.ancestry_ &&
         (inherited_ == other.inherited_ || (agrees_with(entries_of(inherited_), other) &&
                                             agrees_with(entries_of(other.inherited_), *this)));
}

std::size_t ComputedStyle::inherited_hash() const {
  // A sum, as the order of the entries is an accident. The odd factor is 2^64 over the golden
  // ratio.
  constexpr std::uint64_t scatter = 0x9e3779b97f4a7c15;
  std::uint64_t hash = std::hash<const void*>()(custom_.get());
  for (const auto& [property, entry] : entries_of(inherited_)) {
    if (entry != initial_value(property)) {
      const std::uint64_t mixed =
          (entry.type().hash(entry) * scatter + static_cast<std::uint64_t>(property)) * scatter;
      hash += mixed ^ (mixed >> 32);
    }
  }
  return hash;
}

bool ComputedStyle::operator==(const ComputedStyle& other) const {
  const auto is_shared = [&](const ValueSet::Entry& entry) {
    return other.has(entry.property) && entry.value == other.value(entry.property);
  };
  return inherits_same(other) &&
         (own_ == other.own_ || (own_values().size() == other.own_values().size() &&
                                 std::ranges::all_of(own_values(), is_shared)));
}

}  // namespace panto::style
