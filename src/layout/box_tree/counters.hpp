// Automatic numbering (CSS Lists Level 3, section 4).
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "layout/core/budget.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

inline constexpr std::string_view list_item_counter = "list-item";

/// The counters in scope during a walk over elements and pseudo-elements in tree order.
///
/// A reversed counter without a start counts down from what the elements after it add up to. So a
/// walk that meets one gives wrong values, and must be made again after `rewind`.
class Counters {
 public:
  struct Counter {
    int value = 0;
    /// That of the element that made it.
    std::size_t depth = 0;
    bool is_reversed = false;
    /// An index into `starts_`, while its start is being worked out.
    std::optional<std::size_t> open_start;
  };

  /// An element is the current one, or an ancestor of it, while its scope lives.
  class [[nodiscard]] Scope {
   public:
    Scope(Counters& counters, const StyledElement& styled);
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() { counters_.leave(first_made_); }

   private:
    Counters& counters_;
    std::size_t first_made_;
  };

  explicit Counters(Budget& budget) : budget_(&budget) {}

  /// Those of one name, the outermost first. If there is none, the current element makes one.
  std::span<const Counter> named(std::string_view name) { return in_scope(name); }

  bool needs_second_walk() const { return !starts_.empty() && !knows_starts_; }
  void rewind();

  /// Those in scope, for content under style containment that is walked apart from the rest.
  Counters fork(Position where) const;
  /// For the second walk over such content. `start` is what this was forked as.
  void rewind_to(const Counters& start);

 private:
  using Stack = std::vector<Counter>;
  /// Section 4.4.2.
  struct ReversedStart {
    std::int64_t sum = 0;
    std::int64_t last_step = 0;
  };

  void enter(const StyledElement& styled);
  void leave(std::size_t first_made);
  void instantiate(const style::CounterChange& reset);
  void increment(std::string_view name, std::int64_t step);
  /// `own_step` is what the same element has just added.
  void set(std::string_view name, int value, std::int64_t own_step);
  Stack& in_scope(std::string_view name);
  Counter& to_change(std::string_view name);

  Budget* budget_;
  std::unordered_map<std::string, Stack> stacks_;
  /// The name of each counter that may have to end with an open element.
  std::vector<std::string> made_;
  std::size_t depth_ = 0;
  /// The depths of the open elements that have style containment.
  std::vector<std::size_t> boundaries_;

  /// In the order that the walk meets their counters.
  std::vector<ReversedStart> starts_;
  std::size_t next_start_ = 0;
  bool knows_starts_ = false;
};

}  // namespace panto::layout
