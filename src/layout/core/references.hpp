// Following URLs from one element to another.
#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

#include "layout/core/budget.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// The element that a URL names, in the referrer's document or a permitted other one. With `tags`,
/// only one of those will do. A failure gives a warning at `where`, where the URL was written.
std::optional<SampledElement> find_element(const SampledElement& referrer, std::string_view url,
                                           Position where,
                                           std::initializer_list<dom::Tag> tags = {});

void warn_of_cycle(const dom::Element& target, Position where, Task& task);

/// The referenced elements that are being laid out, by which cycles are found.
class ReferenceStack {
 public:
  explicit ReferenceStack(Budget& budget) : budget_(budget) {}

  /// Keeps an element on the stack for as long as it lives.
  class Guard {
   public:
    Guard(ReferenceStack& stack, const dom::Element& element)
        : stack_(stack), nesting_(stack.budget_.descend(element)) {
      stack_.elements_.push_back(&element);
    }
    ~Guard() { stack_.elements_.pop_back(); }

   private:
    ReferenceStack& stack_;
    NestingGuard nesting_;
  };

  bool is_empty() const { return elements_.empty(); }

  /// Whether following a reference to `target` at `where` would go round in a circle. Warns if so.
  bool closes_cycle(const dom::Element& target, Position where) const;
  /// The stricter rule of `use`: an instance of `target` may not hold any `use` that led to it.
  bool closes_instance_cycle(const dom::Element& target, Position where) const;

 private:
  Budget& budget_;
  std::vector<const dom::Element*> elements_;
};

}  // namespace panto::layout
