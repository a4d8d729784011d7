#include "geometry/path.hpp"

namespace panto {

void Path::move_to(Point point) {
  verbs_.push_back(Verb::move);
  points_.push_back(point);
  subpath_start_ = point;
}

void Path::line_to(Point point) {
  ensure_subpath();
  verbs_.push_back(Verb::line);
  points_.push_back(point);
}

void Path::quadratic_to(Point control, Point end) {
  cubic_to(lerp(current_point(), control, 2.0 / 3), lerp(end, control, 2.0 / 3), end);
}

void Path::cubic_to(Point first_control, Point second_control, Point end) {
  ensure_subpath();
  verbs_.push_back(Verb::cubic);
  points_.push_back(first_control);
  points_.push_back(second_control);
  points_.push_back(end);
}

void Path::close() {
  if (!is_empty() && verbs_.back() != Verb::close) {
    verbs_.push_back(Verb::close);
  }
}

void Path::append(const Path& other, const Matrix& this_from_other) {
  if (other.is_empty()) {
    return;
  }
  verbs_.insert(verbs_.end(), other.verbs_.begin(), other.verbs_.end());
  for (const Point point : other.points_) {
    points_.push_back(this_from_other * point);
  }
  subpath_start_ = this_from_other * other.subpath_start_;
}

void Path::reserve(std::size_t verbs, std::size_t points) {
  verbs_.reserve(verbs);
  points_.reserve(points);
}

void Path::clear() {
  verbs_.clear();
  points_.clear();
  subpath_start_ = {};
}

Point Path::current_point() const {
  return is_empty() || verbs_.back() == Verb::close ? subpath_start_ : points_.back();
}

void Path::ensure_subpath() {
  if (is_empty() || verbs_.back() == Verb::close) {
    move_to(subpath_start_);
  }
}

Path operator*(const Matrix& matrix, const Path& path) {
  Path mapped;
  mapped.reserve(path.verbs().size(), path.points().size());
  mapped.append(path, matrix);
  return mapped;
}

}  // namespace panto
