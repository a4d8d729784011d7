// Styles that the box tree makes from those of the cascade.
#pragma once

#include <string_view>
#include <utility>

#include "layout/core/styled_element.hpp"
#include "style/properties/expansion.hpp"
#include "style/properties/style_builder.hpp"

namespace panto::layout {

/// Lays computed values over an element's style.
class Restyle {
 public:
  explicit Restyle(StyledElement base)
      : base_(std::move(base)), builder_(base_.style, base_.style, no_lengths_) {}
  Restyle(const Restyle&) = delete;
  Restyle& operator=(const Restyle&) = delete;

  template <style::Property property>
  Restyle& set(style::TypeOf<property> value) {
    return set(property, style::make_value(std::move(value)));
  }
  Restyle& set(style::Property property, const style::Value& value) {
    builder_.set(property, value);
    return *this;
  }
  Restyle& reset(style::Property property) { return set(property, style::initial_value(property)); }

  StyledElement finish() {
    StyledElement styled = base_;
    styled.style = std::move(builder_).finish();
    return styled;
  }

 private:
  StyledElement base_;
  style::ComputeContext no_lengths_;
  style::StyleBuilder builder_;
};

/// With what it inherits, and of its own values those whose property's name starts with one of
/// these words.
StyledElement with_only_families(const StyledElement& styled, std::string_view families);

}  // namespace panto::layout
