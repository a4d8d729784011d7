#include "layout/core/conditions.hpp"

#include "dom/conditions.hpp"

namespace panto::layout {

bool is_graphic(dom::Tag tag) {
  using enum dom::Tag;
  return dom::is_shape(tag) || tag == a || tag == foreign_object || tag == g || tag == image ||
         tag == svg || tag == switch_element || tag == text || tag == use;
}

bool is_rendered_kind(const dom::Element& element, const InheritedState& inherited) {
  const dom::Tag tag = element.tag();
  if (inherited.is_clip) {
    // CSS Masking, section 6.1: shapes and text, directly or through one `use`.
    return dom::is_shape(tag) || tag == dom::Tag::text ||
           (tag == dom::Tag::use && inherited.instance_root == nullptr);
  }
  return is_graphic(tag) || (tag == dom::Tag::symbol && &element == inherited.instance_root);
}

bool passes_conditions(const SampledElement& sampled) {
  const std::optional<dom::Attribute> extensions = sampled.element.attribute("requiredExtensions");
  const std::optional<dom::Attribute> languages = sampled.element.attribute("systemLanguage");
  if (!extensions && !languages) {
    return true;
  }
  sampled.count_reading((extensions ? extensions->value.size() : 0) +
                        (languages ? languages->value.size() : 0));
  return dom::passes_conditions(sampled.element, sampled.document.environment().languages);
}

const dom::Element* chosen_branch(const SampledElement& switch_element) {
  switch_element.count_children();
  for (const dom::Element& child : switch_element.element.children()) {
    if (is_graphic(child.tag()) && passes_conditions({child, switch_element.document})) {
      return &child;
    }
  }
  return nullptr;
}

}  // namespace panto::layout
