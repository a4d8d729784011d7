// Points as vectors, and angles.
#pragma once

#include <cmath>
#include <numbers>

#include "panto/geometry.hpp"

namespace panto {

constexpr Point operator+(Point left, Point right) {
  return {left.x + right.x, left.y + right.y};
}
constexpr Point operator-(Point left, Point right) {
  return {left.x - right.x, left.y - right.y};
}
constexpr Point operator-(Point vector) {
  return {-vector.x, -vector.y};
}
constexpr Point operator*(Point vector, double factor) {
  return {vector.x * factor, vector.y * factor};
}
constexpr double dot(Point left, Point right) {
  return left.x * right.x + left.y * right.y;
}
constexpr double cross(Point left, Point right) {
  return left.x * right.y - left.y * right.x;
}
constexpr Point lerp(Point from, Point to, double progress) {
  return from + (to - from) * progress;
}
inline double norm(Point vector) {
  return std::sqrt(dot(vector, vector));
}

constexpr double to_radians(double degrees) {
  return degrees * (std::numbers::pi / 180);
}
constexpr double to_degrees(double radians) {
  return radians * (180 / std::numbers::pi);
}
/// In degrees, clockwise from the x axis.
inline double direction_of(Point vector) {
  return to_degrees(std::atan2(vector.y, vector.x));
}

}  // namespace panto
