#include "geometry/matrix.hpp"

#include <array>
#include <cmath>

namespace panto {

std::optional<Matrix> inverse(const Matrix& matrix) {
  if (!is_invertible(matrix)) {
    return std::nullopt;
  }
  const double area = determinant(matrix);
  const Matrix linear{matrix.d / area, -matrix.b / area, -matrix.c / area, matrix.a / area, 0, 0};
  return linear * translation(-matrix.e, -matrix.f);
}

bool is_invertible(const Matrix& matrix) {
  return std::isnormal(determinant(matrix)) && std::isfinite(matrix.e) && std::isfinite(matrix.f);
}

Matrix rotation(double degrees) {
  const double within_turn = std::fmod(degrees, 360);
  if (std::fmod(within_turn, 90) == 0) {
    constexpr std::array<Matrix, 4> quarter_turns{
        {{1, 0, 0, 1, 0, 0}, {0, 1, -1, 0, 0, 0}, {-1, 0, 0, -1, 0, 0}, {0, -1, 1, 0, 0, 0}}};
    return quarter_turns[(static_cast<int>(within_turn / 90) + 4) % 4];
  }
  const double sine = std::sin(to_radians(within_turn));
  const double cosine = std::cos(to_radians(within_turn));
  return {cosine, sine, -sine, cosine, 0, 0};
}

Matrix skewing(double x_degrees, double y_degrees) {
  return {1, std::tan(to_radians(y_degrees)), std::tan(to_radians(x_degrees)), 1, 0, 0};
}

Size axis_scales(const Matrix& matrix) {
  return {norm({matrix.a, matrix.b}), norm({matrix.c, matrix.d})};
}

double largest_scale(const Matrix& matrix) {
  const double turning = norm({matrix.a + matrix.d, matrix.b - matrix.c});
  const double mirroring = norm({matrix.a - matrix.d, matrix.b + matrix.c});
  return (turning + mirroring) / 2;
}

double smallest_scale(const Matrix& matrix) {
  const double largest = largest_scale(matrix);
  return largest > 0 ? std::abs(determinant(matrix)) / largest : 0;
}

}  // namespace panto
