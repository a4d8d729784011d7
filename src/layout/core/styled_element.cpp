#include "layout/core/styled_element.hpp"

namespace panto::layout {

StyledElement style_child(const SampledElement& child, const StyledElement& parent) {
  StyledElement styled{
      child,
      child.document.sampler().style(child.element, parent.style, parent.inherited.instance_root),
      parent.inherited};
  if (parent.style.has(style::Property::text_decoration_line)) {
    using enum style::DecorationLine;
    for (const style::DecorationLine line : {underline, overline, line_through}) {
      if (parent.style.text_decoration_line().has(line)) {
        styled.inherited.decorations.add(line);
      }
    }
  }
  return styled;
}

StyledElement style_child(const dom::Element& child, const StyledElement& parent) {
  return style_child({child, parent.document}, parent);
}

StyledElement style_resource(const SampledElement& resource, const StyledElement& referrer) {
  return {resource,
          resource.document.style_in_place(resource.element),
          {.viewport = referrer.inherited.viewport}};
}

StyledElement style_root(SampledDocument& document, Size size) {
  const dom::Element& root = document.tree().root();
  return {{root, document}, document.style_in_place(root), {.viewport = size}};
}

}  // namespace panto::layout
