#include "geometry/convex.hpp"

namespace panto {

ConvexPolygon ConvexPolygon::from_box(const Box& box) {
  if (box.is_empty()) {
    return {};
  }
  return {
      {{box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}}};
}

Box ConvexPolygon::bounds() const {
  Box box;
  for (const Point corner : corners) {
    box.include(corner);
  }
  return box;
}

Point ConvexPolygon::middle() const {
  Point sum;
  for (const Point corner : corners) {
    sum = sum + corner;
  }
  return sum * (1.0 / static_cast<double>(corners.size()));
}

ConvexPolygon operator*(const Matrix& matrix, ConvexPolygon polygon) {
  for (Point& corner : polygon.corners) {
    corner = matrix * corner;
  }
  return polygon;
}

// One step of Sutherland and Hodgman's algorithm.
ConvexPolygon intersected(const ConvexPolygon& polygon, const AffineForm& half_plane) {
  ConvexPolygon kept;
  Point from = polygon.is_empty() ? Point() : polygon.corners.back();
  for (const Point to : polygon.corners) {
    const double at_from = half_plane.at(from);
    const double at_to = half_plane.at(to);
    if ((at_from < 0 && at_to > 0) || (at_from > 0 && at_to < 0)) {
      kept.corners.push_back(lerp(from, to, at_from / (at_from - at_to)));
    }
    if (at_to >= 0) {
      kept.corners.push_back(to);
    }
    from = to;
  }
  return kept;
}

ConvexPolygon intersected(ConvexPolygon polygon, const Box& box) {
  for (const AffineForm& side : {AffineForm{1, 0, -box.left}, AffineForm{0, 1, -box.top},
                                 AffineForm{-1, 0, box.right}, AffineForm{0, -1, box.bottom}}) {
    polygon = intersected(polygon, side);
  }
  return polygon;
}

}  // namespace panto
