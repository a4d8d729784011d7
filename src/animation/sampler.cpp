#include "animation/sampler.hpp"

#include <utility>

#include "style/resolver.hpp"

namespace panto::animation {

struct Sampler::State {
  State(const Timeline& timeline, Task& task, style::FontMeasurer measure_font)
      : timeline(timeline), resolver(timeline.cascade(), task, std::move(measure_font)) {}

  const Timeline& timeline;
  style::Resolver resolver;
};

Sampler::Sampler(const Timeline& timeline, std::optional<double> /*time*/, Task& task,
                 style::FontMeasurer measure_font)
    : state_(std::make_unique<State>(timeline, task, std::move(measure_font))) {}

Sampler::~Sampler() = default;

const style::Cascade& Sampler::cascade() const {
  return state_->timeline.cascade();
}

const style::ComputeContext& Sampler::compute_context() const {
  return state_->resolver.context();
}

style::ComputedStyle Sampler::style(const dom::Element& element, const style::ComputedStyle& parent,
                                    const dom::Element* instance_root) {
  return state_->resolver.resolve(style::ElementView(element, instance_root), parent).style;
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
