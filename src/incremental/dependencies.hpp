#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "dom/element.hpp"
#include "incremental/change.hpp"

namespace panto::incremental {

/// An element's place in document order, which edits keep.
using ElementIndex = std::uint32_t;

/// Spreads a change to all that depends on it: ancestors, descendants and referrers. What it is
/// told is never forgotten, since a dependency that no longer holds only costs time.
class Dependencies {
 public:
  explicit Dependencies(std::size_t element_count) : elements_(element_count) {}

  void add_reference(ElementIndex referrer, ElementIndex target);
  void add_ancestor_reader(ElementIndex index) { elements_[index].reads_ancestors = true; }
  /// Whether edits have piled up so many references that starting afresh is better.
  bool is_overgrown() const;

  void note_change(const dom::Element& element, Change change);
  /// The elements that the changes since the last call have reached.
  std::vector<ElementIndex> take_stale();

 private:
  struct Facts {
    Change change = Change::none;
    bool is_target = false;
    bool reads_ancestors = false;
  };
  struct Reference {
    ElementIndex target = 0;
    ElementIndex referrer = 0;

    std::strong_ordering operator<=>(const Reference&) const = default;
  };
  struct Pending {
    ElementIndex index = 0;
    Change change = Change::none;
  };

  void spread_outwards(const dom::Element& element, std::vector<Pending>& pending);
  void spread_inwards(const dom::Element& element, Change change,
                      std::vector<Pending>& pending) const;
  std::span<const Reference> references_to(ElementIndex target);
  void sort_references();

  std::vector<Facts> elements_;
  std::vector<ElementIndex> stale_;
  /// The first `sorted_` are in order and all differ. A document that is drawn once never sorts.
  std::vector<Reference> references_;
  std::size_t sorted_ = 0;
};

}  // namespace panto::incremental
