#include "layout/core/conditions.hpp"

#include "dom/conditions.hpp"

namespace panto::layout {

bool is_graphic(dom::Tag tag) {
  using enum dom::Tag;
  return dom::is_shape(tag) || tag == a || tag == foreign_object || tag == g || tag == image ||
         tag == svg || tag == switch_element || tag == text || tag == use;
}

bool passes_conditions(Context& context, const dom::Element& element) {
  return dom::passes_conditions(element, context.environment().languages);
}

const dom::Element* chosen_branch(Context& context, const dom::Element& switch_element) {
  for (const dom::Element& child : switch_element.children()) {
    if (is_graphic(child.tag()) && passes_conditions(context, child)) {
      return &child;
    }
  }
  return nullptr;
}

}  // namespace panto::layout
