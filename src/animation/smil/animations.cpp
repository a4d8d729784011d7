#include "animation/smil/animations.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include "animation/smil/attributes.hpp"
#include "animation/smil/model.hpp"
#include "dom/conditions.hpp"

namespace panto::animation::smil {
namespace {

std::vector<const dom::Element*> find_animation_elements(const dom::Document& document,
                                                         std::span<const std::string> languages) {
  using enum dom::Tag;
  std::vector<const dom::Element*> found;
  const auto is_present = [&document](dom::Tag tag) { return document.has(tag); };
  if (std::ranges::any_of(
          std::array{animate, animate_color, animate_motion, animate_transform, set}, is_present)) {
    for (const dom::Element& element : document.elements()) {
      if (dom::is_animation(element.tag()) && dom::passes_conditions(element, languages)) {
        found.push_back(&element);
      }
    }
  }
  return found;
}

const dom::Element* find_target(const dom::Element& element, Task& task) {
  const std::optional<dom::Attribute> href = element.href();
  if (!href || trim(href->value).empty()) {
    return element.parent();
  }
  const dom::Element* target = find_referenced(element, *href);
  if (target == nullptr) {
    reject(href->position, concat(quote(href->value), " is not in this document"), task,
           Code::broken_reference);
  }
  return target;
}

/// An animation with an id and nothing to animate is a common way to write a clock for others.
bool is_only_a_clock(const dom::Element& element) {
  return !element.id().empty() && element.tag() != dom::Tag::animate_motion &&
         !element.attribute("values") && !element.attribute("to") && !element.attribute("by");
}

/// False if the animation has no effect.
bool add_effects(const dom::Element& element, GroupPlace place, TrackCache& tracks, Task& task,
                 Model& model) {
  if (element.tag() == dom::Tag::animate_color) {
    reject(element.position(), "browsers have dropped <animateColor> for <animate>", task,
           Code::unsupported);
    return false;
  }
  const dom::Element* target = find_target(element, task);
  if (target == nullptr || is_only_a_clock(element)) {
    return false;
  }
  if (element.tag() == dom::Tag::animate_motion) {
    std::optional<Motion> motion = read_motion(element, tracks, task);
    if (motion) {
      model.targets[target].motions.push_back({std::move(*motion), place});
    }
    return motion.has_value();
  }
  std::vector<Function> functions = read_functions(element, *target, task);
  for (Function& function : functions) {
    TargetStacks& stacks = model.targets[target];
    const auto* property = std::get_if<style::Property>(&function.target);
    model.animates_attributes = model.animates_attributes || property == nullptr;
    Stack<Function>& stack = property != nullptr
                                 ? stacks.properties[*property]
                                 : stacks.attributes[std::get<std::string_view>(function.target)];
    stack.push_back({std::move(function), place});
  }
  return !functions.empty();
}

}  // namespace

Animations::Animations(const dom::Document& document, std::span<const std::string> languages,
                       Task& task) {
  const std::vector<const dom::Element*> elements = find_animation_elements(document, languages);
  Grouping grouping = group_by_syncbases(elements, task);
  Model model;
  TrackCache tracks;
  std::vector<std::vector<Fate>> fates(grouping.groups.size());
  for (std::size_t i = 0; i < elements.size(); ++i) {
    task.checkpoint();
    const GroupPlace place = grouping.places[i];
    if (add_effects(*elements[i], place, tracks, task, model)) {
      if (fates[place.group].empty()) {
        fates[place.group] = fates_of(grouping.groups[place.group], task);
      }
      model.fates.push_back(fates[place.group][place.member]);
    }
  }
  if (!model.targets.empty()) {
    model.groups = std::move(grouping.groups);
    model_ = std::make_shared<Model>(std::move(model));
  }
}

bool Animations::animates_attributes() const {
  return model_ && model_->animates_attributes;
}

void Animations::add_to(Extent& extent) const {
  for (const Fate& fate : model_ ? std::span(model_->fates) : std::span<const Fate>()) {
    if (fate.last_change) {
      extent.add_end(to_seconds(*fate.last_change));
    }
    if (fate.period) {
      extent.add_period(to_seconds(*fate.period));
    }
  }
}

}  // namespace panto::animation::smil
