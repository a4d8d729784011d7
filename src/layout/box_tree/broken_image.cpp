#include "layout/box_tree/broken_image.hpp"

#include "layout/box_tree/controls/control_styles.hpp"
#include "layout/box_tree/restyle.hpp"

namespace panto::layout {

StyledElement style_broken_image(const StyledElement& image) {
  using style::Property;
  const style::ComputedStyle& style = image.style;
  Restyle block(image);
  block.set<Property::display>(independent_display(style.display()))
      .reset(Property::overflow_x)
      .reset(Property::overflow_y);
  if (style.display() == style::Display::inline_flow && !is_absolute(style)) {
    block.reset(Property::width).reset(Property::height);
  }
  return block.finish();
}

StyledElement style_broken_image_icon(const StyledElement& image) {
  using style::Property;
  const style::BoxSize side(style::Length::from_pixels(16));
  const bool is_rtl = image.style.direction() == style::Direction::rtl;
  return Restyle(without_own_values(image))
      .set<Property::float_side>(is_rtl ? style::FloatSide::right : style::FloatSide::left)
      .set<Property::width>(side)
      .set<Property::height>(side)
      .finish();
}

}  // namespace panto::layout
