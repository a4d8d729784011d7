// Points, rectangles and matrices. The y axis points down.
#pragma once

#include <optional>

#include "panto/export.h"

namespace panto {

struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

struct Size {
  double width = 0;
  double height = 0;

  bool operator==(const Size&) const = default;
};

struct Rect {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  bool operator==(const Rect&) const = default;
};

/// SVG's `matrix(a b c d e f)`, which takes (x, y) to (ax + cy + e, bx + dy + f).
struct Matrix {
  double a = 1;
  double b = 0;
  double c = 0;
  double d = 1;
  double e = 0;
  double f = 0;

  bool operator==(const Matrix&) const = default;
};

/// The matrix that applies `inner` first and then `outer`, as the list "outer inner" does.
constexpr Matrix operator*(const Matrix& outer, const Matrix& inner) {
  return {outer.a * inner.a + outer.c * inner.b,
          outer.b * inner.a + outer.d * inner.b,
          outer.a * inner.c + outer.c * inner.d,
          outer.b * inner.c + outer.d * inner.d,
          outer.a * inner.e + outer.c * inner.f + outer.e,
          outer.b * inner.e + outer.d * inner.f + outer.f};
}

constexpr Point operator*(const Matrix& matrix, Point point) {
  return {matrix.a * point.x + matrix.c * point.y + matrix.e,
          matrix.b * point.x + matrix.d * point.y + matrix.f};
}

/// Empty where the matrix is singular or not finite.
PANTO_API std::optional<Matrix> inverse(const Matrix& matrix);

}  // namespace panto
