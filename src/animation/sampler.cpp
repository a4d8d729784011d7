#include "animation/sampler.hpp"

#include <utility>
#include <variant>
#include <vector>

#include "animation/animated_state.hpp"
#include "animation/animated_style.hpp"
#include "animation/schedule.hpp"
#include "animation/smil/sample.hpp"
#include "style/resolver.hpp"

namespace panto::animation {
namespace {

std::unique_ptr<smil::Sample> sample_smil(const Schedule* schedule, double time, Task& task) {
  if (schedule == nullptr || schedule->smil.is_empty()) {
    return nullptr;
  }
  return std::make_unique<smil::Sample>(schedule->smil, time, task);
}

/// A clone in which each `class` has its animated value. Null where none is animated.
std::unique_ptr<dom::Document> with_animated_classes(const dom::Document& document,
                                                     smil::Sample* smil) {
  if (smil == nullptr) {
    return nullptr;
  }
  std::unique_ptr<dom::Document> clone;
  for (const dom::Element* const target : smil->class_targets()) {
    const std::optional<dom::Attribute> classes = smil->attribute(*target, "class");
    if (classes && classes->value != target->value_of("class")) {
      if (clone == nullptr) {
        clone = document.clone();
      }
      clone->set_attribute(clone->elements()[target->index()], "class", classes->value);
    }
  }
  return clone;
}

/// SMIL beats all but important declarations. For `transform`, though, it animates the attribute.
bool yields_to_smil(style::Property property, const style::CascadedStyle& base) {
  return !base.important.has(property) &&
         (property != style::Property::transform || !base.beyond_attributes.has(property));
}

}  // namespace

struct Sampler::State {
  State(const Timeline& timeline, const Schedule* schedule, double time, Task& task,
        style::FontMeasurer measure_font)
      : timeline(timeline),
        schedule(schedule),
        time(time),
        smil(sample_smil(schedule, time, task)),
        reclassed(with_animated_classes(timeline.cascade().document(), smil.get())),
        cascade(reclassed ? timeline.cascade().for_clone(*reclassed) : timeline.cascade()),
        resolver(cascade, task, std::move(measure_font)) {}

  /// The element as selectors are to see it. Null stays null.
  const dom::Element* for_selectors(const dom::Element* element) const {
    return reclassed && element != nullptr ? &reclassed->elements()[element->index()] : element;
  }

  void apply_smil(const dom::Element& element, style::Property property,
                  AnimatedStyle& style) const {
    if (yields_to_smil(property, style.base())) {
      const auto underlying = std::get<style::Value>(style.get(property));
      style.set(property, smil->value(element, property, underlying, style.builder()));
    }
  }

  bool may_animate(const dom::Element& element, const style::ComputedStyle& base) const {
    return schedule != nullptr &&
           (schedule->css.affects(element, base) || (smil && smil->targets_properties_of(element)));
  }

  /// For an element that it `may_animate`.
  void animate(const dom::Element& element, AnimatedStyle& style) const {
    const std::vector<style::Property> by_smil = smil && !style.element().is_pseudo_element()
                                                     ? smil->animated_properties(element)
                                                     : std::vector<style::Property>();
    for (const PropertyPriority priority :
         {PropertyPriority::variables, PropertyPriority::basis, PropertyPriority::rest}) {
      for (const style::Property property : by_smil) {
        if (priority_of(property) == priority) {
          apply_smil(element, property, style);
        }
      }
      schedule->css.apply(priority, time, style);
      style.end_priority();
    }
  }

  const Timeline& timeline;
  /// Null where nothing is animated, or animation is ignored.
  const Schedule* schedule;
  double time;
  std::unique_ptr<smil::Sample> smil;
  std::unique_ptr<dom::Document> reclassed;
  style::Cascade cascade;
  style::Resolver resolver;
  VariableTexts variable_texts;
};

Sampler::Sampler(const Timeline& timeline, std::optional<double> time, Task& task,
                 style::FontMeasurer measure_font, StyleObserver* observer)
    : state_(std::make_unique<State>(timeline, time ? timeline.schedule_.get() : nullptr,
                                     time.value_or(0), task, std::move(measure_font))),
      observer_(observer),
      animates_attributes_(state_->smil && state_->schedule->smil.animates_attributes()) {}

Sampler::~Sampler() = default;

const style::Cascade& Sampler::cascade() const {
  return state_->timeline.cascade();
}

const style::ComputeContext& Sampler::compute_context() const {
  return state_->resolver.context();
}

style::ComputedStyle Sampler::style(const dom::Element& element, const style::ComputedStyle& parent,
                                    const dom::Element* instance_root) {
  State& state = *state_;
  const style::ElementView view(*state.for_selectors(&element), state.for_selectors(instance_root));
  style::CascadedStyle base = state.resolver.resolve(view, parent);
  const bool may_animate = state.may_animate(element, base.style);
  if (observer_ != nullptr && base.inherits_explicitly) {
    observer_->note_ancestor_reader(element);
  }
  if (observer_ != nullptr && base.reads_element) {
    observer_->note_attribute_reader(element);
  }
  // An animation that is only named may still start, once an edit gives the document a schedule.
  if (observer_ != nullptr && (may_animate || base.style.has(style::Property::animation_name))) {
    observer_->note_animated(element, instance_root != nullptr);
  }
  if (!may_animate) {
    return std::move(base.style);
  }
  AnimatedStyle animated(view, base, parent, state.resolver, state.variable_texts);
  state.animate(element, animated);
  return std::move(animated).finish();
}

std::optional<style::ComputedStyle> Sampler::pseudo_element_style(
    const dom::Element& originating, css::PseudoElement pseudo_element,
    const style::ComputedStyle& parent, const dom::Element* instance_root) {
  State& state = *state_;
  const style::ElementView view =
      style::ElementView(*state.for_selectors(&originating), state.for_selectors(instance_root))
          .with_pseudo_element(pseudo_element);
  if (!state.resolver.has_rules_for(view, parent)) {
    return std::nullopt;
  }
  style::CascadedStyle base = state.resolver.resolve(view, parent);
  if (observer_ != nullptr && base.reads_element) {
    observer_->note_attribute_reader(originating);
  }
  const bool names_animation = base.style.has(style::Property::animation_name);
  if (observer_ != nullptr && names_animation) {
    observer_->note_animated(originating, true);
  }
  if (!names_animation || state.schedule == nullptr) {
    return std::move(base.style);
  }
  AnimatedStyle animated(view, base, parent, state.resolver, state.variable_texts);
  state.animate(originating, animated);
  return std::move(animated).finish();
}

AnimatedState Sampler::animated_state(const dom::Element& element,
                                      const style::ComputedStyle& parent) {
  State& state = *state_;
  AnimatedState found{.motion = motion(element)};
  const style::ElementView view(*state.for_selectors(&element));
  const style::CascadedStyle base = state.resolver.resolve(view, parent);
  if (state.may_animate(element, base.style)) {
    AnimatedStyle animated(view, base, parent, state.resolver, state.variable_texts);
    state.animate(element, animated);
    found.properties = animated.values();
  }
  if (animates_attributes_) {
    for (const std::string_view name : state.smil->targeted_attributes(element)) {
      const std::optional<dom::Attribute> now = animated_attribute(element, name);
      found.attributes.emplace_back(name,
                                    now ? std::optional<std::string>(now->value) : std::nullopt);
    }
  }
  return found;
}

std::optional<dom::Attribute> Sampler::href(const dom::Element& element) {
  const std::optional<dom::Attribute> plain = attribute(element, "href");
  return plain ? plain : attribute(element, "xlink:href");
}

std::optional<Matrix> Sampler::motion(const dom::Element& element) {
  return state_->smil ? state_->smil->motion(element) : std::nullopt;
}

std::optional<dom::Attribute> Sampler::animated_attribute(const dom::Element& element,
                                                          std::string_view name) {
  return state_->smil->attribute(element, name);
}

}  // namespace panto::animation
