#include <new>

#include "api/access.hpp"

namespace panto {

std::string_view Element::tag() const {
  return Access::node_of(*this).name();
}

std::string_view Element::id() const {
  return Access::node_of(*this).id();
}

int Element::line() const {
  const Position start = Access::node_of(*this).position();
  try {
    return start.source->locate(start.offset).line;
  } catch (const std::bad_alloc&) {
    return 0;
  }
}

std::optional<std::string_view> Element::attribute(std::string_view name) const {
  const std::optional<dom::Attribute> found = Access::node_of(*this).attribute(name);
  return found ? std::optional(found->value) : std::nullopt;
}

std::optional<Element> Element::parent() const {
  const dom::Element* node = Access::node_of(*this).parent();
  return node != nullptr ? std::optional(Access::element_of(Access::state_of(*this), *node))
                         : std::nullopt;
}

}  // namespace panto
