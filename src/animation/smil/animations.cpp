#include "animation/smil/animations.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include "animation/smil/attributes.hpp"
#include "animation/smil/time_graph.hpp"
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
bool add_effects(const dom::Element& element, MemberIndex index, MeasuredPathCache& paths,
                 Task& task, TimeGraph& graph) {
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
    std::optional<Motion> motion = read_motion(element, paths, task);
    if (motion) {
      graph.targets[target].motions.push_back({std::move(*motion), index});
    }
    return motion.has_value();
  }
  std::vector<AnimationFunction> functions = read_functions(element, *target, task);
  for (AnimationFunction& function : functions) {
    TargetStacks& stacks = graph.targets[target];
    const auto* property = std::get_if<style::Property>(&function.target);
    graph.animates_attributes = graph.animates_attributes || property == nullptr;
    EffectStack<AnimationFunction>& stack =
        property != nullptr ? stacks.properties[*property]
                            : stacks.attributes[std::get<std::string_view>(function.target)];
    stack.push_back({std::move(function), index});
  }
  return !functions.empty();
}

}  // namespace

Animations::Animations(const dom::Document& document, std::span<const std::string> languages,
                       Task& task) {
  const std::vector<const dom::Element*> elements = find_animation_elements(document, languages);
  Grouping grouping = group_by_syncbases(elements, task);
  TimeGraph graph;
  MeasuredPathCache paths;
  std::vector<std::vector<SteadyState>> steady_states(grouping.groups.size());
  for (std::size_t i = 0; i < elements.size(); ++i) {
    task.checkpoint();
    const MemberIndex index = grouping.places[i];
    if (add_effects(*elements[i], index, paths, task, graph)) {
      if (steady_states[index.group].empty()) {
        steady_states[index.group] = steady_states_of(grouping.groups[index.group], task);
      }
      graph.steady_states.push_back(steady_states[index.group][index.member]);
    }
  }
  if (!graph.targets.empty()) {
    graph.groups = std::move(grouping.groups);
    graph_ = std::make_shared<TimeGraph>(std::move(graph));
  }
}

bool Animations::animates_attributes() const {
  return graph_ && graph_->animates_attributes;
}

std::vector<const dom::Element*> Animations::targets() const {
  std::vector<const dom::Element*> elements;
  if (graph_) {
    for (const auto& [element, stacks] : graph_->targets) {
      elements.push_back(element);
    }
  }
  std::ranges::sort(elements);
  return elements;
}

void Animations::add_to(TimelineLength& length) const {
  for (const SteadyState& steady_state :
       graph_ ? std::span(graph_->steady_states) : std::span<const SteadyState>()) {
    if (steady_state.last_change) {
      length.add_end(to_seconds(*steady_state.last_change));
    }
    if (steady_state.period) {
      length.add_period(to_seconds(*steady_state.period));
    }
  }
}

}  // namespace panto::animation::smil
