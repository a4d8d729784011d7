#include "layout/core/styled_element.hpp"

#include <algorithm>

namespace panto::layout {

void SampledElement::count_children() const {
  std::size_t count = 0;
  for ([[maybe_unused]] const dom::Element& child : element.children()) {
    ++count;
  }
  count_items(count);
}

void SampledElement::count_markup() const {
  std::size_t bytes = element.text().size();
  for (const dom::Element& inner : element.descendants()) {
    bytes += inner.text().size() + inner.tail().size();
    for (const dom::Attribute attribute : inner.attributes()) {
      bytes += attribute.name.size() + attribute.value.size();
    }
  }
  count_reading(bytes);
  count_items(element.descendants().size());
}

StyledElement style_child(const SampledElement& child, const StyledElement& parent) {
  StyledElement styled{
      child,
      child.document.sampler().style(child.element, parent.style, parent.inherited.instance_root),
      parent.inherited};
  if (parent.style.has(style::Property::text_decoration_line)) {
    for (const style::DecorationLine line : drawn_decorations) {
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

std::optional<StyledElement> decorating_ancestor(const StyledElement& styled,
                                                 std::span<const style::DecorationLine> lines) {
  if (styled.inherited.decorations.is_empty() || styled.inherited.instance_root != nullptr) {
    return std::nullopt;
  }
  styled.note_reads_ancestors();
  for (const dom::Element* above = styled.element.parent(); above != nullptr;
       above = above->parent()) {
    const style::ComputedStyle& style = styled.document.style_in_place(*above);
    if (std::ranges::any_of(lines,
                            [&](auto line) { return style.text_decoration_line().has(line); })) {
      return StyledElement{{*above, styled.document}, style, styled.inherited};
    }
  }
  return std::nullopt;
}

}  // namespace panto::layout
