#include "incremental/animation_watch.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <variant>

#include "layout/layout.hpp"
#include "style/properties/table.hpp"

namespace panto::incremental {
namespace {

using animation::AnimatedState;

Change change_of_property(const animation::AnimatedProperty& target) {
  const auto* property = std::get_if<style::Property>(&target);
  return property != nullptr ? change_of(style::name_of(*property)) : Change::subtree;
}

/// Of the properties of `one` that `other` lacks, or has another value for.
Change change_in_properties(const AnimatedState& one, const AnimatedState& other) {
  Change change = Change::none;
  for (const auto& entry : one.properties) {
    if (std::ranges::find(other.properties, entry) == other.properties.end()) {
      change = std::max(change, change_of_property(entry.first));
    }
  }
  return change;
}

Change change_between(const AnimatedState& before, const AnimatedState& after) {
  if (before.attributes != after.attributes) {
    return Change::subtree;
  }
  const Change by_motion = before.motion == after.motion ? Change::none : Change::placement;
  if (before.properties == after.properties) {
    return by_motion;
  }
  return std::max(
      {by_motion, change_in_properties(before, after), change_in_properties(after, before)});
}

std::optional<std::string> class_in(const AnimatedState& state) {
  for (const auto& [name, value] : state.attributes) {
    if (name == "class") {
      return value;
    }
  }
  return std::nullopt;
}

}  // namespace

void AnimationWatch::add(ElementIndex index, bool is_unseen) {
  if (known_.insert(index).second) {
    elements_.push_back(index);
  }
  if (is_unseen) {
    unseen_.insert(index);
  }
}

std::vector<AnimatedChange> AnimationWatch::changes(const layout::MainDocument& document,
                                                    const layout::View& from,
                                                    const layout::View& to, Task& task) {
  if (elements_.empty()) {
    return {};
  }
  const std::vector<AnimatedState> before =
      latest_ && latest_->view == from && latest_->states.size() == elements_.size()
          ? std::move(latest_->states)
          : layout::animated_states(document, from, elements_, task);
  std::vector<AnimatedState> after = layout::animated_states(document, to, elements_, task);

  std::vector<AnimatedChange> found;
  for (std::size_t i = 0; i < elements_.size(); ++i) {
    const Change change =
        unseen_.contains(elements_[i]) ? Change::subtree : change_between(before[i], after[i]);
    if (change != Change::none) {
      found.push_back({elements_[i], change, class_in(before[i]) != class_in(after[i])});
    }
  }
  latest_ = Moment{to, std::move(after)};
  return found;
}

}  // namespace panto::incremental
