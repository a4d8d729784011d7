#include "geometry/curve.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace panto {
namespace {

struct QuadratureNode {
  double position;
  double weight;
};

// Five-point Gauss-Legendre quadrature over [0, 1].
constexpr std::array<QuadratureNode, 5> quadrature{{
    {0.046910077030668004, 0.11846344252809454},
    {0.23076534494715845, 0.23931433524968324},
    {0.5, 0.28444444444444444},
    {0.7692346550528415, 0.23931433524968324},
    {0.953089922969332, 0.11846344252809454},
}};

void split_until_measurable(const Cubic& curve, double length, double tolerance, int splits_left,
                            std::vector<Cubic>& pieces) {
  const auto [first, second] = curve.split(0.5);
  const double first_length = first.length();
  const double second_length = second.length();
  if (splits_left == 0 || !(std::abs(first_length + second_length - length) > tolerance)) {
    pieces.push_back(curve);
    return;
  }
  split_until_measurable(first, first_length, tolerance, splits_left - 1, pieces);
  split_until_measurable(second, second_length, tolerance, splits_left - 1, pieces);
}

}  // namespace

Point Cubic::at(double t) const {
  const double s = 1 - t;
  return start * (s * s * s) + first_control * (3 * s * s * t) + second_control * (3 * s * t * t) +
         end * (t * t * t);
}

Point Cubic::derivative(double t) const {
  const double s = 1 - t;
  return (first_control - start) * (3 * s * s) + (second_control - first_control) * (6 * s * t) +
         (end - second_control) * (3 * t * t);
}

Point Cubic::tangent(double t) const {
  // Anything this much shorter than the curve is rounding error.
  constexpr double squared_rounding = 1e-18;
  const Point inner = second_control - first_control;
  const Point chord = end - start;
  const double negligible = squared_rounding * (dot(inner, inner) + dot(chord, chord));
  if (const Point velocity = derivative(t); dot(velocity, velocity) > negligible) {
    return velocity;
  }
  // Where the curve stands still it leaves along its acceleration, and arrives against it.
  const Point acceleration =
      lerp(inner - (first_control - start), (end - second_control) - inner, t);
  if (dot(acceleration, acceleration) > negligible) {
    return t < 1 ? acceleration : -acceleration;
  }
  return chord;
}

std::pair<Cubic, Cubic> Cubic::split(double t) const {
  const Point early = lerp(start, first_control, t);
  const Point middle = lerp(first_control, second_control, t);
  const Point late = lerp(second_control, end, t);
  const Point before = lerp(early, middle, t);
  const Point after = lerp(middle, late, t);
  const Point joint = lerp(before, after, t);
  return {{start, early, before, joint}, {joint, after, late, end}};
}

Cubic Cubic::part(double from, double to) const {
  const double third = (to - from) / 3;
  const Point first = at(from);
  const Point last = at(to);
  return {first, first + derivative(from) * third, last - derivative(to) * third, last};
}

Box Cubic::control_bounds() const {
  Box box{start.x, start.y, start.x, start.y};
  box.include(first_control);
  box.include(second_control);
  box.include(end);
  return box;
}

double Cubic::length(double t) const {
  double sum = 0;
  for (const QuadratureNode& node : quadrature) {
    sum += node.weight * norm(derivative(node.position * t));
  }
  return sum * t;
}

double Cubic::parameter_at(double distance, double whole) const {
  constexpr int most_steps = 24;
  constexpr double relative_error = 1e-8;
  if (!(distance > 0 && distance < whole)) {
    return distance > 0 ? 1 : 0;
  }
  // Newton's method, falling back on bisection where the curve nearly stands still.
  double low = 0;
  double high = 1;
  double t = distance / whole;
  for (int step = 0; step < most_steps; ++step) {
    const double excess = length(t) - distance;
    if (std::abs(excess) <= relative_error * whole) {
      break;
    }
    (excess > 0 ? high : low) = t;
    const double guess = t - excess / norm(derivative(t));
    const bool is_within = guess > low && guess < high;
    t = is_within ? guess : (low + high) / 2;
    // Each step squares the error, so the next need not be measured.
    if (is_within && excess * excess <= relative_error * whole * whole) {
      break;
    }
  }
  return t;
}

// Wang's formula.
double Cubic::steps_to_flatten(double tolerance) const {
  const Point early = (start - first_control) + (second_control - first_control);
  const Point late = (first_control - second_control) + (end - second_control);
  const double bend = std::sqrt(std::max(dot(early, early), dot(late, late)));
  return std::max(1.0, std::ceil(std::sqrt(0.75 * bend / tolerance)));
}

Cubic operator*(const Matrix& matrix, const Cubic& curve) {
  return {matrix * curve.start, matrix * curve.first_control, matrix * curve.second_control,
          matrix * curve.end};
}

void split_for_measuring(const Cubic& curve, double relative_error, std::vector<Cubic>& pieces) {
  constexpr int most_splits = 10;
  const double length = curve.length();
  split_until_measurable(curve, length, length * relative_error, most_splits, pieces);
}

}  // namespace panto
