#include "layout/box_tree/controls/details.hpp"

#include "layout/box_tree/css_box.hpp"
#include "layout/box_tree/restyle.hpp"

namespace panto::layout {

const dom::Element* summary_of(const dom::Element& details) {
  for (const dom::Element& child : details.children()) {
    if (child.tag() == dom::Tag::html_summary) {
      return &child;
    }
  }
  return nullptr;
}

StyledElement default_summary(const StyledElement& details) {
  using style::Property;
  const style::CounterStyleName triangle{details.element.attribute("open") ? "disclosure-open"
                                                                           : "disclosure-closed"};
  return Restyle(without_own_values(details))
      .set<Property::display>(style::Display::list_item)
      .set<Property::list_style_type>(triangle)
      .set<Property::list_style_position>(style::ListStylePosition::inside)
      .finish();
}

}  // namespace panto::layout
