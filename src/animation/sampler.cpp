#include "animation/sampler.hpp"

#include <utility>

#include "animation/animated_style.hpp"
#include "animation/schedule.hpp"
#include "style/resolver.hpp"

namespace panto::animation {

struct Sampler::State {
  State(const Timeline& timeline, Task& task, style::FontMeasurer measure_font)
      : timeline(timeline), resolver(timeline.cascade(), task, std::move(measure_font)) {}

  const Timeline& timeline;
  style::Resolver resolver;
  /// Null where nothing is animated, or animation is ignored.
  const Schedule* schedule = nullptr;
  double time = 0;
  VariableTexts variable_texts;
};

Sampler::Sampler(const Timeline& timeline, std::optional<double> time, Task& task,
                 style::FontMeasurer measure_font)
    : state_(std::make_unique<State>(timeline, task, std::move(measure_font))) {
  if (time) {
    state_->schedule = timeline.schedule_.get();
    state_->time = *time;
  }
}

Sampler::~Sampler() = default;

const style::Cascade& Sampler::cascade() const {
  return state_->timeline.cascade();
}

const style::ComputeContext& Sampler::compute_context() const {
  return state_->resolver.context();
}

style::ComputedStyle Sampler::style(const dom::Element& element, const style::ComputedStyle& parent,
                                    const dom::Element* instance_root) {
  const style::ElementView view(element, instance_root);
  style::CascadedStyle base = state_->resolver.resolve(view, parent);
  const Schedule* const schedule = state_->schedule;
  if (schedule == nullptr || !schedule->css.affects(element, base.style)) {
    return std::move(base.style);
  }
  AnimatedStyle animated(view, base, parent, state_->resolver, state_->variable_texts);
  for (const Stage stage : {Stage::variables, Stage::basis, Stage::rest}) {
    schedule->css.apply(stage, state_->time, animated);
    animated.end_stage();
  }
  return std::move(animated).finish();
}

std::optional<dom::Attribute> Sampler::href(const dom::Element& element) {
  const std::optional<dom::Attribute> plain = attribute(element, "href");
  return plain ? plain : attribute(element, "xlink:href");
}

std::optional<Matrix> Sampler::motion(const dom::Element& /*element*/) {
  return std::nullopt;
}

std::optional<dom::Attribute> Sampler::animated_attribute(const dom::Element& element,
                                                          std::string_view name) {
  return element.attribute(name);
}

}  // namespace panto::animation
