#include "incremental/element_cache.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "style/rule_set.hpp"

namespace panto::incremental {
namespace {

/// Only a call without limits can count further, and there it does not matter.
std::uint32_t saturated(std::uint64_t count) {
  return std::min<std::uint64_t>(count, std::numeric_limits<std::uint32_t>::max());
}

}  // namespace

ElementCache::ElementCache(const layout::MainDocument& document)
    : entries_(document.tree().elements().size()), dependencies_(entries_.size()) {
  watch_smil_targets(document);
}

bool ElementCache::note_edit(const Edit& edit, const css::Rules& rules) {
  const style::Restyling restyling = restyling_of(edit.attribute, rules);
  if (edit.attribute == "id" || restyling == style::Restyling::document) {
    return false;
  }
  is_edited_ = true;
  animations_.forget_values();
  const Change change = change_of(edit.property.empty() ? edit.attribute : edit.property);
  const bool restyles =
      restyling != style::Restyling::none || attribute_readers_.contains(edit.element.index());
  dependencies_.note_change(edit.element, restyles ? Change::subtree : change);
  return true;
}

bool ElementCache::move(const layout::MainDocument& document, const layout::View& from,
                        const layout::View& to, Task& task) {
  if (dependencies_.is_overgrown() || (from.time != to.time && has_animated_asset_) ||
      !note_time(document, from, to, task)) {
    return false;
  }
  const std::vector<ElementIndex> stale = dependencies_.take_stale();
  for (const ElementIndex index : stale) {
    entries_[index] = {};
  }
  has_changes_ = !stale.empty();
  return true;
}

bool ElementCache::note_time(const layout::MainDocument& document, const layout::View& from,
                             const layout::View& to, Task& task) {
  std::vector<AnimatedChange> changes;
  if (std::exchange(is_edited_, false)) {
    // An edit may have changed any animation, through its timing, its target or its path.
    watch_smil_targets(document);
    for (const ElementIndex index : animations_.elements()) {
      changes.push_back({.index = index, .change = Change::subtree, .is_of_class = has_had_smil_});
    }
  } else if (from.time != to.time) {
    changes = animations_.changes(document, from, to, task);
  }
  const css::Rules& rules = document.timeline().cascade().rules().rules();
  return std::ranges::all_of(changes, [&](const AnimatedChange& animated) {
    dependencies_.note_change(document.tree().elements()[animated.index], animated.change);
    return !animated.is_of_class || restyling_of("class", rules) != style::Restyling::document;
  });
}

layout::RenderedElement ElementCache::find_or(
    const dom::Element& element, layout::Budget& budget,
    const std::function<layout::RenderedElement()>& lay_out) {
  Task& task = budget.task();
  Entry& entry = entries_[element.index()];
  if (entry.is_valid) {
    // In a large group, waiting for each node's reference count would be most of a layout.
    constexpr std::size_t lookahead = 16;
    const Entry& later = entries_[std::min(element.index() + lookahead, entries_.size() - 1)];
    __builtin_prefetch(later.node.get());
    if (entry.cost.instances != 0 || entry.cost.glyphs != 0) {
      budget.count_again(entry.cost.instances, entry.cost.copies, element.position());
      task.spend(Limit::glyphs, entry.cost.glyphs, element.position());
    }
    return {entry.node, {.fill = entry.fill_box}};
  }
  // An `svg` within HTML takes its size from the boxes around it, which are not followed.
  if (element.parent()->index() != open_) {
    return lay_out();
  }

  const std::uint64_t instances = budget.instances();
  const std::uint64_t copies = budget.copies();
  const std::uint64_t glyphs = task.spent(Limit::glyphs);
  const std::size_t messages = task.report().message_count();
  const ElementIndex outer = std::exchange(open_, element.index());
  layout::RenderedElement rendered = lay_out();
  open_ = outer;
  // The first element to give a warning has to give it in every layout.
  if (task.report().message_count() == messages) {
    entry = {rendered.node,
             rendered.boxes.fill,
             {saturated(budget.instances() - instances), saturated(budget.copies() - copies),
              saturated(task.spent(Limit::glyphs) - glyphs)},
             true};
  }
  return rendered;
}

void ElementCache::note_reference(const dom::Element& referrer, const dom::Element& target) {
  dependencies_.add_reference(referrer.index(), target.index());
}

void ElementCache::note_ancestor_reader(const dom::Element& element) {
  dependencies_.add_ancestor_reader(element.index());
}

void ElementCache::note_attribute_reader(const dom::Element& element) {
  attribute_readers_.insert(element.index());
}

void ElementCache::note_animated(const dom::Element& element, bool is_unseen) {
  animations_.add(element.index(), is_unseen);
}

void ElementCache::watch_smil_targets(const layout::MainDocument& document) {
  for (const dom::Element* target : document.timeline().smil_targets()) {
    animations_.add(target->index(), false);
    has_had_smil_ = true;
  }
}

style::Restyling ElementCache::restyling_of(std::string_view attribute, const css::Rules& rules) {
  if (!selectors_) {
    selectors_.emplace(rules);
  }
  return selectors_->of_attribute(attribute);
}

}  // namespace panto::incremental
