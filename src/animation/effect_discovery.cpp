#include "animation/effect_discovery.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "base/url.hpp"
#include "style/active_rules.hpp"
#include "style/rule_set.hpp"

namespace panto::animation {
namespace {

using style::ComputedStyle;
using style::ElementView;
using style::Property;

constexpr std::uint64_t steps_to_visit_element = 16;
constexpr std::uint64_t steps_to_keep_instance = 64;

bool declares_animations(const style::Cascade& cascade) {
  return !cascade.active_rules().keyframes.empty() ||
         cascade.rules().declares(Property::animation_name);
}

bool may_declare_transitions(const style::Cascade& cascade) {
  const auto mentions_transition = [](const dom::Element& element) {
    return contains_ignoring_case(element.value_of("style"), "transition");
  };
  return cascade.rules().declares(Property::transition_duration) ||
         cascade.rules().declares(Property::transition_delay) ||
         std::ranges::any_of(cascade.document().elements(), mentions_transition);
}

/// Finds which animations run, in the document and its instances, and for how long.
class AnimationFinder {
 public:
  AnimationFinder(CssEffects& effects, const style::Cascade& cascade, Task& task)
      : effects_(effects), resolver_(cascade, task) {
    const style::RuleSet& rules = cascade.rules();
    for (const auto& [name, index] : cascade.active_rules().keyframes) {
      effects_.keyframes.try_emplace(name, rules.rules().keyframes[index],
                                     rules.keyframe_blocks(index), resolver_.work());
    }
  }

  void assume_size_queries_hold() {
    resolver_.assume_size_queries_hold();
    seen_.clear();
  }

  void visit(ElementView view, const ComputedStyle& parent) {
    const dom::Element& element = view.element();
    require_stack_room(element.position());
    resolver_.work().add(steps_to_visit_element);
    const ComputedStyle style = resolver_.resolve(view, parent).style;
    if (style.display() == style::Display::none && element.tag() != dom::Tag::symbol) {
      return;
    }
    add_animations(element, style);
    if (element.space() != dom::Namespace::svg || element.tag() == dom::Tag::foreign_object) {
      visit_pseudo_elements(view, style);
    }
    if (element.tag() == dom::Tag::use) {
      visit_instance(element, style);
    }
    for (ElementView child = view.first_child(); child; child = child.next_sibling()) {
      visit(child, style);
    }
  }

 private:
  void visit_pseudo_elements(ElementView originating, const ComputedStyle& parent) {
    using enum css::PseudoElement;
    for (const css::PseudoElement pseudo_element : {marker, before, after}) {
      const ElementView view = originating.with_pseudo_element(pseudo_element);
      if (pseudo_element == marker ? !is_list_item(parent.display())
                                   : !resolver_.has_rules_for(view, parent)) {
        continue;
      }
      const ComputedStyle style = resolver_.resolve(view, parent).style;
      if (pseudo_element == marker ||
          (style.content() && style.display() != style::Display::none)) {
        add_animations(view.element(), style);
      }
    }
  }

  void add_animations(const dom::Element& element, const ComputedStyle& style) {
    const auto& names = style.animation_name();
    resolver_.work().add(names.size() * steps_to_visit_element);
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (!names[i]) {
        continue;
      }
      const auto found = effects_.keyframes.find(*names[i]);
      if (found == effects_.keyframes.end()) {
        resolver_.work().task().warn(
            Code::broken_reference, element.position(),
            concat("no @keyframes rule is named ", quote(*names[i]), "; the animation is ignored"));
      } else if (!found->second.is_empty()) {
        effects_.has_any = true;
        if (style.animation_play_state().repeated(i) == style::PlayState::running) {
          add_timing(EffectTiming::of_animation(style, i),
                     effects_.history.playback_of(element, *names[i]));
        }
      }
    }
  }

  void add_timing(const EffectTiming& timing, Playback playback) {
    if (std::isfinite(timing.end())) {
      effects_.length.add_end(playback.start + timing.end());
    } else {
      effects_.length.add_period(timing.period());
    }
  }

  /// Timing is not inherited, so instances of one element differ only by custom properties.
  void visit_instance(const dom::Element& use, const ComputedStyle& style) {
    const std::optional<dom::Attribute> href = use.href();
    const UrlParts url = split_url(href ? trim(href->value) : "");
    const dom::Element* const target =
        url.resource.empty() ? use.document().find(url.fragment) : nullptr;
    resolver_.work().add(open_uses_.size());
    // Layout reports cycles and chains that are too long.
    if (target == nullptr || std::ranges::find(open_uses_, &use) != open_uses_.end() ||
        open_uses_.size() >= resolver_.work().task().limits().get(Limit::nesting) ||
        !seen_.try_emplace({target, style.custom_properties().get()}, style.custom_properties())
             .second) {
      return;
    }
    resolver_.work().add(steps_to_keep_instance);
    open_uses_.push_back(&use);
    visit(ElementView(*target, target), style);
    open_uses_.pop_back();
  }

  CssEffects& effects_;
  style::Resolver resolver_;
  std::vector<const dom::Element*> open_uses_;
  /// The values keep the addresses in the keys from being reused.
  std::map<std::pair<const dom::Element*, const css::Variables*>, style::CustomProperties::Pointer>
      seen_;
};

/// Compares each element's style with the one that it had, or else with its starting style.
class TransitionStarter {
 public:
  /// `before` is null for a document's first style.
  TransitionStarter(const style::Cascade& cascade, const BeforeEdit* before, Task& task)
      : cascade_(cascade),
        before_(before),
        time_(before != nullptr ? before->edit_time : 0),
        resolver_(cascade, task) {
    if (before != nullptr) {
      earlier_resolver_.emplace(before->cascade, task);
    }
  }

  EffectHistory run() && {
    const ComputedStyle initial;
    visit(cascade_.document().root(), initial, before_ != nullptr ? &initial : nullptr);
    if (before_ != nullptr && !history_.transitions.empty()) {
      const auto& sources = before_->cascade.rules().rules().sources;
      history_.sources = before_->history.sources;
      history_.sources.insert(sources.begin(), sources.end());
    }
    return std::move(history_);
  }

 private:
  /// `earlier_parent` is null where the parent was not displayed.
  void visit(const dom::Element& element, const ComputedStyle& parent,
             const ComputedStyle* earlier_parent) {
    require_stack_room(element.position());
    const ComputedStyle style = resolver_.resolve(ElementView(element), parent).style;
    const std::optional<ComputedStyle> earlier = earlier_style(element, earlier_parent);
    std::vector<Transition> transitions;
    if (earlier) {
      transitions = update_transitions(before_->history.transitions_of(element),
                                       {*earlier, style, time_}, resolver_);
    } else if (cascade_.rules().has_starting_styles()) {
      const ComputedStyle starting =
          resolver_.resolve(ElementView(element), parent, style::Resolver::StylePhase::starting)
              .style;
      transitions = update_transitions({}, {starting, style, time_}, resolver_);
    }
    if (style.display() == style::Display::none &&
        std::ranges::find(transitions, AnimatedProperty(Property::display), &Transition::target) ==
            transitions.end()) {
      return;
    }
    if (!transitions.empty()) {
      history_.transitions[element.index()] = std::move(transitions);
    }
    if (before_ != nullptr) {
      update_playbacks(element, style, earlier.value_or(ComputedStyle()));
    }
    for (const dom::Element& child : element.children()) {
      visit(child, style, earlier ? &*earlier : nullptr);
    }
  }

  /// Nothing for an element that was not displayed.
  std::optional<ComputedStyle> earlier_style(const dom::Element& element,
                                             const ComputedStyle* earlier_parent) {
    if (earlier_parent == nullptr) {
      return std::nullopt;
    }
    const dom::Element& twin = before_->cascade.document().elements()[element.index()];
    ComputedStyle style = earlier_resolver_->resolve(ElementView(twin), *earlier_parent).style;
    return style.display() != style::Display::none ? std::optional(std::move(style)) : std::nullopt;
  }

  void update_playbacks(const dom::Element& element, const ComputedStyle& style,
                        const ComputedStyle& earlier) {
    const auto& earlier_names = earlier.animation_name();
    for (const css::NoneOr<std::string>& name : style.animation_name()) {
      if (!name) {
        continue;
      }
      resolver_.work().add(earlier_names.size());
      double own_time = 0;
      if (const auto found = std::ranges::find(earlier_names, name); found != earlier_names.end()) {
        own_time =
            before_->history.playback_of(element, *name)
                .time_at(time_, earlier.animation_play_state().repeated(
                                    static_cast<std::size_t>(found - earlier_names.begin())));
      }
      history_.playbacks[{element.index(), *name}] = {time_ - own_time, own_time};
    }
  }

  const style::Cascade& cascade_;
  const BeforeEdit* before_;
  double time_;
  style::Resolver resolver_;
  std::optional<style::Resolver> earlier_resolver_;
  EffectHistory history_;
};

}  // namespace

CssEffects discover_effects(const style::Cascade& cascade, Task& task) {
  return discover_effects_with_history(cascade,
                                       cascade.rules().has_starting_styles()
                                           ? TransitionStarter(cascade, nullptr, task).run()
                                           : EffectHistory(),
                                       task);
}

CssEffects discover_effects_after_edit(const style::Cascade& cascade, const BeforeEdit& before,
                                       Task& task) {
  const bool may_have_effects = declares_animations(cascade) || may_declare_transitions(cascade);
  return discover_effects_with_history(
      cascade, may_have_effects ? TransitionStarter(cascade, &before, task).run() : EffectHistory(),
      task);
}

CssEffects discover_effects_with_history(const style::Cascade& cascade, EffectHistory history,
                                         Task& task) {
  CssEffects effects{.history = std::move(history)};
  for (const auto& [index, transitions] : effects.history.transitions) {
    effects.has_any = true;
    for (const Transition& transition : transitions) {
      effects.length.add_end(transition.end());
    }
  }
  if (declares_animations(cascade)) {
    const ElementView root(cascade.document().root());
    AnimationFinder finder(effects, cascade, task);
    finder.visit(root, {});
    // Only layout knows the sizes of containers.
    if (cascade.rules().queries_sizes()) {
      finder.assume_size_queries_hold();
      finder.visit(root, {});
    }
  }
  return effects;
}

}  // namespace panto::animation
