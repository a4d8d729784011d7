#include "layout/box_tree/pseudo_elements.hpp"

#include <string_view>
#include <utility>

#include "layout/box_tree/css_box.hpp"
#include "layout/box_tree/restyle.hpp"

namespace panto::layout {
namespace {

/// The first words of the names of the properties that apply besides the inherited ones (sections
/// 2.1.2, 2.2.4 and 4.2). Nothing where all do.
std::optional<std::string_view> families_applying_to(PseudoElement pseudo_element) {
  switch (pseudo_element) {
    case PseudoElement::marker:
    case PseudoElement::marker_of_before:
    case PseudoElement::marker_of_after:
      return "content unicode";
    case PseudoElement::first_line:
    case PseudoElement::placeholder:
      return "background opacity text";
    case PseudoElement::first_letter:
      return "background border box float margin opacity padding text vertical";
    default:
      return std::nullopt;
  }
}

}  // namespace

std::optional<StyledElement> style_pseudo_element(const StyledElement& originating,
                                                  PseudoElement pseudo_element,
                                                  const style::ComputedStyle& parent) {
  std::optional<style::ComputedStyle> style = originating.document.sampler().pseudo_element_style(
      originating.element, pseudo_element, parent, originating.inherited.instance_root);
  if (!style) {
    return std::nullopt;
  }
  const StyledElement styled{{originating.element, originating.document},
                             std::move(*style),
                             originating.inherited,
                             pseudo_element};
  const std::optional<std::string_view> families = families_applying_to(pseudo_element);
  return families ? with_only_families(styled, *families) : styled;
}

StyledElement style_part(const StyledElement& parent, PseudoElement pseudo_element) {
  StyledElement part = style_pseudo_element(parent, pseudo_element, parent.style)
                           .value_or(without_own_values(parent));
  part.pseudo_element = pseudo_element;
  return part;
}

}  // namespace panto::layout
