// Something for each side of a box.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "geometry/box.hpp"

namespace panto::layout {

enum class Side : std::uint8_t { top, right, bottom, left };

inline constexpr std::array all_sides{Side::top, Side::right, Side::bottom, Side::left};

constexpr Side opposite(Side side) {
  return all_sides[(static_cast<std::size_t>(side) + 2) % all_sides.size()];
}

template <class T>
struct Sides {
  T top{};
  T right{};
  T bottom{};
  T left{};

  T& operator[](Side side) { return this->*member(side); }
  const T& operator[](Side side) const { return this->*member(side); }

 private:
  static constexpr T Sides::*member(Side side) {
    return std::array{&Sides::top, &Sides::right, &Sides::bottom,
                      &Sides::left}[static_cast<std::size_t>(side)];
  }
};

/// Widths, in pixels.
using Edges = Sides<double>;

constexpr double horizontal(const Edges& edges) {
  return edges.left + edges.right;
}
constexpr double vertical(const Edges& edges) {
  return edges.top + edges.bottom;
}
constexpr Edges operator+(const Edges& one, const Edges& other) {
  return {one.top + other.top, one.right + other.right, one.bottom + other.bottom,
          one.left + other.left};
}
constexpr Edges operator*(const Edges& edges, double factor) {
  return {edges.top * factor, edges.right * factor, edges.bottom * factor, edges.left * factor};
}

constexpr Edges edges_between(const Box& outer, const Box& inner) {
  return {inner.top - outer.top, outer.right - inner.right, outer.bottom - inner.bottom,
          inner.left - outer.left};
}

constexpr Edges all_around(double width) {
  return {width, width, width, width};
}

/// Never smaller than a point.
constexpr Box inset(const Box& box, const Edges& edges) {
  const double left = box.left + edges.left;
  const double top = box.top + edges.top;
  return {left, top, std::max(left, box.right - edges.right),
          std::max(top, box.bottom - edges.bottom)};
}

}  // namespace panto::layout
