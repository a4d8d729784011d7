// What a style passes down to those that inherit from it, besides values.
#pragma once

#include <memory>

#include "css/container_query.hpp"
#include "panto/geometry.hpp"
#include "style/properties/computed_style.hpp"

namespace panto::dom {
class Element;
}  // namespace panto::dom

namespace panto::style {

/// An element to which container queries can be put (CSS Conditional Rules 5, section 5).
struct QueryContainer {
  /// Its ancestry leads to the next container out.
  ComputedStyle style;
  std::shared_ptr<const css::Variables> parent_variables;
  /// Nothing until layout has given it a box.
  css::ContainerSize size;
  /// For `cqw` and its kin: along each axis, the size of the nearest container that has one.
  css::ContainerSize unit_size;

  const QueryContainer* outer() const;
  bool can_answer(const css::QueriedFeatures& features) const;
};

/// `container` may be null.
inline css::ContainerSize unit_size_of(const QueryContainer* container) {
  return container != nullptr ? container->unit_size : css::ContainerSize();
}

struct Ancestry {
  /// The nearest; may be null.
  std::shared_ptr<const QueryContainer> container;
  /// Within an instance, the element that declares the language of the `use`; may be null.
  const dom::Element* language_source = nullptr;
  bool is_in_visited_link = false;

  bool operator==(const Ancestry&) const = default;
};

/// For the children of an element with this style; may be null.
const QueryContainer* nearest_container(const ComputedStyle& style);

bool is_vertical(const ComputedStyle& style);

/// What queries see of the content box of a size container with this style.
css::ContainerSize queried_size(const ComputedStyle& style, Size size);
/// For the style of a size container.
ComputedStyle with_container_size(const ComputedStyle& style, css::ContainerSize size);

}  // namespace panto::style
