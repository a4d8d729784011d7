#include "layout/box_tree/counters.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "layout/box_tree/html_attributes.hpp"

namespace panto::layout {
namespace {

using style::CounterChange;

int to_counter_value(std::int64_t value) {
  return static_cast<int>(std::clamp<std::int64_t>(value, std::numeric_limits<int>::min(),
                                                   std::numeric_limits<int>::max()));
}

// HTML's lists count by themselves unless a property names `list-item`. So, as in Chromium, they
// are not thrown by `ol { counter-reset: section }`, or by a snapshot's `counter-reset: none`.
bool names_list_item(const style::CounterChanges& changes) {
  return std::ranges::find(changes, list_item_counter, &CounterChange::counter) != changes.end();
}

// HTML, section 4.4.5.
std::optional<CounterChange> implied_list_reset(const StyledElement& styled) {
  const dom::Tag tag = styled.tag();
  const bool is_ordered = tag == dom::Tag::html_ol;
  if (styled.is_pseudo_element() || names_list_item(styled.style.counter_reset()) ||
      !(is_ordered || tag == dom::Tag::html_ul || tag == dom::Tag::html_menu)) {
    return std::nullopt;
  }
  const std::string counter(list_item_counter);
  if (!is_ordered) {
    return CounterChange{counter, 0};
  }
  const std::optional<int> start = integer_attribute(styled.element, "start");
  if (styled.element.attribute("reversed")) {
    return CounterChange{counter, start ? std::optional(*start + 1) : std::nullopt, true};
  }
  return CounterChange{counter, start.value_or(1) - 1};
}

std::optional<int> implied_item_value(const StyledElement& styled) {
  const bool is_item = styled.tag() == dom::Tag::html_li && !styled.is_pseudo_element();
  return is_item && !names_list_item(styled.style.counter_set())
             ? integer_attribute(styled.element, "value")
             : std::nullopt;
}

}  // namespace

Counters::Scope::Scope(Counters& counters, const StyledElement& styled)
    : counters_(counters), first_made_(counters.made_.size()) {
  counters.enter(styled);
}

void Counters::rewind() {
  stacks_.clear();
  made_.clear();
  knows_starts_ = true;
}

Counters Counters::fork(Position where) const {
  Counters forked(*budget_);
  forked.depth_ = depth_;
  forked.boundaries_ = {depth_};
  for (const auto& [name, stack] : stacks_) {
    budget_->count_name(name, where);
    budget_->count_instances(stack.size(), where);
    Stack& copy = forked.stacks_[name];
    for (const Counter& counter : stack) {
      copy.push_back({counter.value, counter.depth, counter.is_reversed});
    }
  }
  return forked;
}

void Counters::rewind_to(const Counters& start) {
  rewind();
  stacks_ = start.stacks_;
}

void Counters::enter(const StyledElement& styled) {
  ++depth_;
  const style::ComputedStyle& style = styled.style;
  // Section 4.5: only what has a box counts.
  if (style.display() == style::Display::contents) {
    return;
  }
  for (const style::CounterChanges* changes :
       {&style.counter_reset(), &style.counter_increment(), &style.counter_set()}) {
    for (const CounterChange& change : *changes) {
      budget_->count_name(change.counter, styled.position());
    }
  }
  for (const CounterChange& reset : style.counter_reset()) {
    instantiate(reset);
  }
  if (const std::optional<CounterChange> reset = implied_list_reset(styled)) {
    instantiate(*reset);
  }
  std::map<std::string_view, std::int64_t> steps;
  for (const CounterChange& step : style.counter_increment()) {
    steps[step.counter] += *step.value;
  }
  if (is_list_item(style.display()) && !steps.contains(list_item_counter)) {
    steps[list_item_counter] = in_scope(list_item_counter).back().is_reversed ? -1 : 1;
  }
  for (const auto& [name, step] : steps) {
    increment(name, step);
  }
  for (const CounterChange& change : style.counter_set()) {
    set(change.counter, *change.value, steps[change.counter]);
  }
  if (const std::optional<int> value = implied_item_value(styled)) {
    set(list_item_counter, *value, steps[list_item_counter]);
  }
  if (style::containments_of(style).has(style::Containment::style)) {
    boundaries_.push_back(depth_);
  }
}

// Section 4.4.1: later siblings inherit an element's counter, unless the parent has one of its
// name.
void Counters::leave(std::size_t first_made) {
  const auto end_counter = [&](const std::string& name) {
    Stack& stack = stacks_[name];
    while (!stack.empty() &&
           (stack.back().depth > depth_ || (stack.back().depth == depth_ && stack.size() > 1))) {
      stack.pop_back();
    }
    return stack.empty() || stack.back().depth < depth_;
  };
  const auto first = made_.begin() + static_cast<std::ptrdiff_t>(first_made);
  made_.erase(std::remove_if(first, made_.end(), end_counter), made_.end());
  if (!boundaries_.empty() && boundaries_.back() == depth_) {
    boundaries_.pop_back();
  }
  --depth_;
}

// Section 4.4.2: it takes the place of one that the element or an earlier sibling made.
void Counters::instantiate(const CounterChange& reset) {
  Stack& stack = stacks_[reset.counter];
  Counter counter{reset.value.value_or(0), depth_, reset.is_reversed};
  if (!reset.value && !knows_starts_) {
    counter.open_start = starts_.size();
    starts_.emplace_back();
  } else if (!reset.value) {
    const ReversedStart& start = starts_.at(next_start_++);
    counter.value = to_counter_value(start.sum + start.last_step);
  }
  if (!stack.empty() && stack.back().depth == depth_) {
    stack.back() = counter;
  } else {
    stack.push_back(counter);
    made_.push_back(reset.counter);
  }
}

void Counters::increment(std::string_view name, std::int64_t step) {
  Counter& counter = to_change(name);
  counter.value = to_counter_value(counter.value + step);
  if (counter.open_start && step != 0) {
    starts_[*counter.open_start].sum -= step;
    starts_[*counter.open_start].last_step = -step;
  }
}

void Counters::set(std::string_view name, int value, std::int64_t own_step) {
  Counter& counter = to_change(name);
  counter.value = value;
  if (counter.open_start) {
    starts_[*counter.open_start].sum += value + own_step;
    counter.open_start.reset();
  }
}

// CSS Containment Level 2, section 3.4: a counter from outside can be read, but not changed.
Counters::Counter& Counters::to_change(std::string_view name) {
  Stack& stack = in_scope(name);
  if (!boundaries_.empty() && stack.back().depth <= boundaries_.back()) {
    instantiate({std::string(name), 0});
  }
  return stack.back();
}

Counters::Stack& Counters::in_scope(std::string_view name) {
  Stack& stack = stacks_[std::string(name)];
  if (stack.empty()) {
    instantiate({std::string(name), 0});
  }
  return stack;
}

}  // namespace panto::layout
