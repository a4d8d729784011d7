#include "layout/core/attributes.hpp"

#include <numbers>

#include "base/number.hpp"

namespace panto::layout {

double reference_length(Size size, Axis axis) {
  if (axis == Axis::diagonal) {
    return norm({size.width, size.height}) / std::numbers::sqrt2;
  }
  return axis == Axis::horizontal ? size.width : size.height;
}

Size reference_size(Units units, const InheritedState& inherited) {
  return units == Units::user_space ? inherited.viewport : Size{1, 1};
}

void warn_invalid(const dom::Attribute& attribute, Task& task) {
  task.warn(Code::invalid_value, attribute.position,
            concat(attribute.name, " ", quote(attribute.value), " is invalid; ignored"));
}

std::optional<double> read_number(const SampledElement& element, std::string_view name) {
  return read_attribute(element, name, parse_number);
}

std::optional<double> read_length(const StyledElement& styled, std::string_view name,
                                  double reference) {
  const std::optional<style::Length> length =
      read_attribute(styled, name, [&](std::string_view text) {
        return style::parse_length(text, styled.style, styled.document.sampler().compute_context());
      });
  return length ? std::optional(length->resolve(reference)) : std::nullopt;
}

std::optional<double> read_length(const StyledElement& styled, std::string_view name, Axis axis) {
  return read_length(styled, name, reference_length(styled.inherited.viewport, axis));
}

std::optional<Units> read_units(const SampledElement& element, std::string_view name) {
  return read_keyword<Units>(
      element, name,
      {{"userSpaceOnUse", Units::user_space}, {"objectBoundingBox", Units::bounding_box}});
}

}  // namespace panto::layout
