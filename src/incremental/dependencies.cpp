#include "incremental/dependencies.hpp"

#include <algorithm>
#include <utility>

#include "dom/document.hpp"

namespace panto::incremental {

void Dependencies::add_reference(ElementIndex referrer, ElementIndex target) {
  elements_[target].is_target = true;
  references_.push_back({target, referrer});
  if (references_.size() > 2 * (sorted_ + elements_.size())) {
    sort_references();
  }
}

bool Dependencies::is_overgrown() const {
  constexpr std::size_t most_per_element = 16;
  return sorted_ > most_per_element * elements_.size();
}

void Dependencies::note_change(const dom::Element& element, Change change) {
  const std::span<const dom::Element> all = element.document().elements();
  std::vector<Pending> pending{{element.index(), change}};
  while (!pending.empty()) {
    const Pending next = pending.back();
    pending.pop_back();
    Change& known = elements_[next.index].change;
    if (known >= next.change) {
      continue;
    }
    if (std::exchange(known, next.change) == Change::none) {
      stale_.push_back(next.index);
      spread_outwards(all[next.index], pending);
    }
    spread_inwards(all[next.index], next.change, pending);
  }
}

std::vector<ElementIndex> Dependencies::take_stale() {
  for (const ElementIndex index : stale_) {
    elements_[index].change = Change::none;
  }
  return std::exchange(stale_, {});
}

void Dependencies::spread_outwards(const dom::Element& element, std::vector<Pending>& pending) {
  if (const dom::Element* parent = element.parent()) {
    pending.push_back({parent->index(), Change::within});
  }
  // A descendant that inherits a reference follows it, and so is a referrer itself.
  for (const Reference& reference : references_to(element.index())) {
    pending.push_back({reference.referrer, Change::placement});
  }
}

void Dependencies::spread_inwards(const dom::Element& element, Change change,
                                  std::vector<Pending>& pending) const {
  if (change == Change::subtree) {
    for (const dom::Element& child : element.children()) {
      pending.push_back({child.index(), Change::subtree});
    }
  } else if (change == Change::placement) {
    const ElementIndex last = element.index() + element.descendants().size();
    for (ElementIndex index = element.index() + 1; index <= last; ++index) {
      if (elements_[index].reads_ancestors) {
        pending.push_back({index, Change::subtree});
      }
    }
  }
}

std::span<const Dependencies::Reference> Dependencies::references_to(ElementIndex target) {
  if (!elements_[target].is_target) {
    return {};
  }
  sort_references();
  const auto first = std::ranges::lower_bound(references_, target, {}, &Reference::target);
  return {first, std::ranges::upper_bound(references_, target, {}, &Reference::target)};
}

void Dependencies::sort_references() {
  if (sorted_ == references_.size()) {
    return;
  }
  const auto unsorted = references_.begin() + static_cast<std::ptrdiff_t>(sorted_);
  std::sort(unsorted, references_.end());
  std::inplace_merge(references_.begin(), unsorted, references_.end());
  references_.erase(std::unique(references_.begin(), references_.end()), references_.end());
  sorted_ = references_.size();
}

}  // namespace panto::incremental
