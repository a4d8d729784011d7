// All that layout sees of the cascade and of time.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "animation/timeline.hpp"
#include "base/task.hpp"
#include "css/pseudo_element.hpp"
#include "dom/element.hpp"
#include "panto/geometry.hpp"

namespace panto::style {
class ComputedStyle;
struct ComputeContext;
struct FontProportions;
}  // namespace panto::style

namespace panto::animation {

struct AnimatedState;

/// Is told what the styles that a sampler gives depend on, besides inherited properties.
class StyleObserver {
 public:
  virtual ~StyleObserver() = default;

  /// The element takes something from an ancestor that is not inherited by itself.
  virtual void note_ancestor_reader(const dom::Element& element) = 0;
  /// Any of the element's attributes may be in any of its values, through `attr()`.
  virtual void note_attribute_reader(const dom::Element& element) = 0;
  /// Time may change the element's style where it stands, or else in an instance or in one of its
  /// pseudo-elements, which `Sampler::animated_state` does not see.
  virtual void note_animated(const dom::Element& element, bool is_unseen) = 0;
};

/// One document at one moment. It keeps caches, so it belongs to one thread.
class Sampler {
 public:
  /// `time` is in seconds; without one, animation is ignored. The timeline and the task must
  /// outlive the sampler. `measure_font` serves units such as `ex`, and may be called at once.
  Sampler(const Timeline& timeline, std::optional<double> time, Task& task,
          std::function<style::FontProportions(const style::ComputedStyle&)> measure_font = {},
          StyleObserver* observer = nullptr);
  Sampler(const Sampler&) = delete;
  Sampler& operator=(const Sampler&) = delete;
  ~Sampler();

  const style::Cascade& cascade() const;
  /// For the lengths in attributes that are not properties.
  const style::ComputeContext& compute_context() const;

  /// `parent` is the style to inherit from: that of the `use` for the element that it refers to,
  /// and a default-constructed one for the root.
  ///
  /// Within an instance, `instance_root` is the element that the innermost `use` refers to.
  /// Selectors then see a tree that ends there, as they do in browsers.
  style::ComputedStyle style(const dom::Element& element, const style::ComputedStyle& parent,
                             const dom::Element* instance_root = nullptr);

  /// Nothing where no rule selects it.
  std::optional<style::ComputedStyle> pseudo_element_style(const dom::Element& originating,
                                                           css::PseudoElement pseudo_element,
                                                           const style::ComputedStyle& parent,
                                                           const dom::Element* instance_root);

  /// An attribute that is not a property. Its text lives as long as the sampler.
  std::optional<dom::Attribute> attribute(const dom::Element& element, std::string_view name) {
    return animates_attributes_ ? animated_attribute(element, name) : element.attribute(name);
  }
  /// `href`, or else `xlink:href`.
  std::optional<dom::Attribute> href(const dom::Element& element);

  /// What `animateMotion` adds, outside the element's own transform.
  std::optional<Matrix> motion(const dom::Element& element);

  /// For the element where it stands.
  AnimatedState animated_state(const dom::Element& element, const style::ComputedStyle& parent);

 private:
  struct State;

  std::optional<dom::Attribute> animated_attribute(const dom::Element& element,
                                                   std::string_view name);

  std::unique_ptr<State> state_;
  StyleObserver* observer_;
  bool animates_attributes_ = false;
};

}  // namespace panto::animation
