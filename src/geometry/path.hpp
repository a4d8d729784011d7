#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "geometry/box.hpp"

namespace panto {

enum class FillRule : std::uint8_t { nonzero, evenodd };

enum class Verb : std::uint8_t { move, line, cubic, close };

constexpr std::size_t point_count(Verb verb) {
  if (verb == Verb::close) {
    return 0;
  }
  return verb == Verb::cubic ? 3 : 1;
}

/// Lines and cubic curves in absolute coordinates. Every subpath starts with a move: drawing on
/// after a close adds one.
class Path {
 public:
  void move_to(Point point);
  void line_to(Point point);
  void quadratic_to(Point control, Point end);
  void cubic_to(Point first_control, Point second_control, Point end);
  void close();
  void append(const Path& other, const Matrix& this_from_other = {});
  void reserve(std::size_t verbs, std::size_t points);
  /// Keeps the memory.
  void clear();

  bool is_empty() const { return verbs_.empty(); }
  std::span<const Verb> verbs() const { return verbs_; }
  /// `point_count` of them for each verb.
  std::span<const Point> points() const { return points_; }
  /// Where the next segment would start.
  Point current_point() const;

  bool operator==(const Path&) const = default;

 private:
  void ensure_subpath();

  std::vector<Verb> verbs_;
  std::vector<Point> points_;
  Point subpath_start_;
};

Path operator*(const Matrix& matrix, const Path& path);

}  // namespace panto
