#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "animation/smil/animations.hpp"
#include "style/properties/style_builder.hpp"

namespace panto::animation::smil {

/// The animations at one moment. It works out only what it is asked for and remembers that, so it
/// belongs to one thread. Any call may fail on a limit.
class Sample {
 public:
  /// `time` is in seconds. The task must outlive the sample.
  Sample(const Animations& animations, double time, Task& task);
  Sample(const Sample&) = delete;
  Sample& operator=(const Sample&) = delete;
  ~Sample();

  /// Whether an animation changes any property of the element at any time.
  bool targets_properties_of(const dom::Element& element) const;
  /// The attributes of the element that an animation changes at any time.
  std::vector<std::string_view> targeted_attributes(const dom::Element& element) const;

  /// The properties of the element that an animation changes now, in the order of `Property`.
  std::vector<style::Property> animated_properties(const dom::Element& element);
  /// One of them, with its animations laid over `underlying`. `builder` holds the element's style
  /// and its parent's, for `em` and `inherit`.
  style::Value value(const dom::Element& element, style::Property property,
                     const style::Value& underlying, const style::StyleBuilder& builder);

  /// An attribute that is no property, animated or not. Its text lives as long as the sample.
  std::optional<dom::Attribute> attribute(const dom::Element& element, std::string_view name);
  /// The elements whose `class` has an animation, for selectors to read through `attribute`.
  std::vector<const dom::Element*> class_targets() const;

  std::optional<Matrix> motion(const dom::Element& element);

 private:
  struct State;

  std::unique_ptr<State> state_;
};

}  // namespace panto::animation::smil
