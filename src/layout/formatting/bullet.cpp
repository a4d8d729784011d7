#include "layout/formatting/bullet.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "geometry/shapes.hpp"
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
  const double font_size = box.style().font_size().pixels();
  const bool is_inside = box.style().list_style_position() == style::ListStylePosition::inside;
  if (box.bullet == Bullet::disclosure_open || box.bullet == Bullet::disclosure_closed) {
    const double side = 0.66 * font_size;
    return {side, {0, ascent - side}, side + (is_inside ? 0.4 * font_size : gap_outside)};
  }
  if (is_inside) {
    return {diameter, {0, top}, diameter + 1 + font_size};
  }
  return {diameter, {1, top}, two_thirds + gap_outside};
}

// The corners are fractions of the square.
Path bullet_triangle(const Box& square, const std::array<Point, 3>& corners) {
  const auto at = [&](Point corner) {
    return square.origin() + Point{corner.x * square.width(), corner.y * square.height()};
  };
  Path path;
  path.move_to(at(corners[0]));
  path.line_to(at(corners[1]));
  path.line_to(at(corners[2]));
  path.close();
  return path;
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

Path bullet_path(const CssBox& box, const Box& square) {
  const auto disc = [&](double outset) {
    const double radius = std::max(0.0, square.width() / 2 + outset);
    return ellipse_path(square.center(), {radius, radius});
  };
  switch (box.bullet) {
    case Bullet::circle: {
      Path ring = disc(0.5);
      ring.append(disc(-0.5));
      return ring;
    }
    case Bullet::square:
      return rectangle_path(square);
    case Bullet::disclosure_open:
      return bullet_triangle(square, {{{0, 0.07}, {0.5, 0.93}, {1, 0.07}}});
    case Bullet::disclosure_closed:
      return box.is_rtl() ? bullet_triangle(square, {{{1, 0}, {0.14, 0.5}, {1, 1}}})
                          : bullet_triangle(square, {{{0, 0}, {0.86, 0.5}, {0, 1}}});
    case Bullet::disc:
      break;
  }
  return disc(0);
}

}  // namespace panto::layout
