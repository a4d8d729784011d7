#include "layout/box_tree/controls/fieldset.hpp"

#include "layout/box_tree/box_type.hpp"
#include "layout/box_tree/controls/control_styles.hpp"
#include "layout/box_tree/restyle.hpp"

namespace panto::layout {
namespace {

StyledElement as_independent_block(const StyledElement& styled) {
  using enum style::Display;
  const style::Display display = independent_display(styled.style.display());
  const style::Display block_level = display == flex || display == inline_flex   ? flex
                                     : display == grid || display == inline_grid ? grid
                                                                                 : flow_root;
  return Restyle(styled).set<style::Property::display>(block_level).finish();
}

}  // namespace

std::optional<StyledElement> rendered_legend(const StyledElement& fieldset) {
  for (const dom::Element& child : fieldset.element.children()) {
    if (child.tag() != dom::Tag::html_legend) {
      continue;
    }
    const StyledElement legend = style_child(child, fieldset);
    const style::ComputedStyle& style = legend.style;
    if (style.display() != style::Display::none && style.display() != style::Display::contents &&
        !is_floated(style) && !is_absolute(style)) {
      return as_independent_block(legend);
    }
  }
  return std::nullopt;
}

StyledElement fieldset_content(const StyledElement& fieldset) {
  return as_independent_block(with_only_families(
      fieldset, "align column display flex grid justify overflow row text unicode"));
}

}  // namespace panto::layout
