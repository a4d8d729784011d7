#pragma once

#include <cstddef>
#include <functional>
#include <unordered_map>

#include "layout/core/budget.hpp"
#include "layout/core/content.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Lays a referenced element out once for all the references that would give the same.
class InstanceCache {
 public:
  explicit InstanceCache(Budget& budget) : budget_(budget) {}

  /// `where` is the reference.
  RenderedElement find_or(const StyledElement& styled, Position where,
                          const std::function<RenderedElement()>& lay_out);

 private:
  struct Entry : Reusable<RenderedElement> {
    const dom::Element* element = nullptr;
    style::ComputedStyle style;
    InheritedState inherited;
  };

  std::size_t inherited_hash_of(const style::ComputedStyle& style);

  Budget& budget_;
  /// The marks of a chart all inherit one style, and hashing it is dearer than placing a mark.
  style::ComputedStyle hashed_style_;
  std::size_t hash_ = hashed_style_.inherited_hash();
  /// By a hash of element and style. The latest one wins a collision.
  std::unordered_map<std::size_t, Entry> entries_;
};

}  // namespace panto::layout
