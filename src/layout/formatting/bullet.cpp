#include "layout/formatting/bullet.hpp"

#include <cmath>

#include "layout/formatting/formatting_context.hpp"
#include "layout/formatting/line_metrics.hpp"

namespace panto::layout {
namespace {

// Bullets have Chromium's proportions, in whole pixels of the font's ascent.
struct BulletShape {
  double diameter;
  /// From the start of the marker and from the top of the ascent.
  Point corner;
  double advance;
};

BulletShape bullet_shape(const CssBox& box) {
  constexpr double gap_outside = 8;
  const double ascent = content_area(box).ascent;
  const double two_thirds = std::floor(ascent * 2 / 3);
  const double diameter = std::floor((two_thirds + 1) / 2);
  const double top = std::floor(3 * (ascent - two_thirds) / 2);
  if (box.style().list_style_position() == style::ListStylePosition::inside) {
    return {diameter, {0, top}, diameter + 1 + box.style().font_size().pixels()};
  }
  return {diameter, {1, top}, two_thirds + gap_outside};
}

IntrinsicSizes bullet_widths(LayoutState& /*state*/, const CssBox& box) {
  const double width = bullet_shape(box).advance;
  return {width, width};
}

BoxFragment lay_out_bullet(LayoutState& /*state*/, const CssBox& box,
                           const ConstraintSpace& /*space*/) {
  const LayoutBounds bounds = strut_bounds(box);
  return {.box = &box,
          .size = {bullet_shape(box).advance, bounds.height()},
          .first_baseline = bounds.ascent,
          .last_baseline = bounds.ascent};
}

}  // namespace

const FormattingContext bullet_content{bullet_widths, lay_out_bullet};

Box bullet_square(const CssBox& box, const Box& area) {
  const BulletShape shape = bullet_shape(box);
  const double top = area.top + strut_bounds(box).ascent - content_area(box).ascent;
  const double left =
      box.is_rtl() ? area.right - shape.corner.x - shape.diameter : area.left + shape.corner.x;
  return Box::from_size(left, top + shape.corner.y, shape.diameter, shape.diameter);
}

}  // namespace panto::layout
