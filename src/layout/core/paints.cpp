#include "layout/core/paints.hpp"

#include <utility>

#include "geometry/matrix.hpp"

namespace panto::layout {

scene::PaintSource checked_paint(scene::Gradient gradient) {
  if (!is_invertible(gradient.user_from_gradient)) {
    return Color();
  }
  return std::make_shared<const scene::Gradient>(std::move(gradient));
}

scene::PaintSource checked_paint(scene::Pattern pattern) {
  if (!pattern.content || !is_invertible(pattern.user_from_pattern)) {
    return Color();
  }
  return std::make_shared<const scene::Pattern>(std::move(pattern));
}

scene::Paint in_space(scene::Paint paint, const Matrix& shape_from_user) {
  if (const auto* gradient = std::get_if<std::shared_ptr<const scene::Gradient>>(&paint.source)) {
    scene::Gradient moved = **gradient;
    moved.user_from_gradient = shape_from_user * moved.user_from_gradient;
    paint.source = checked_paint(std::move(moved));
  } else if (const auto* pattern =
                 std::get_if<std::shared_ptr<const scene::Pattern>>(&paint.source)) {
    scene::Pattern moved = **pattern;
    moved.user_from_pattern = shape_from_user * moved.user_from_pattern;
    paint.source = checked_paint(std::move(moved));
  }
  return paint;
}

}  // namespace panto::layout
