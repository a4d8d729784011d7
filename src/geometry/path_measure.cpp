#include "geometry/path_measure.hpp"

#include <algorithm>

namespace panto {

PathMeasure::PathMeasure(const Path& path) {
  struct Measurer {
    PathMeasure& measure;
    std::vector<Cubic> parts;

    void move(Point /*to*/) { end_verb(); }
    void line(Point from, Point to) {
      add(Cubic::line(from, to), norm(to - from));
      end_verb();
    }
    void close(Point from, Point to) { line(from, to); }
    void cubic(const Cubic& curve) {
      parts.clear();
      constexpr double relative_error = 1e-7;
      split_for_measuring(curve, relative_error, parts);
      for (const Cubic& part : parts) {
        add(part, part.length());
      }
      end_verb();
    }

    void add(const Cubic& curve, double length) {
      // What adds next to nothing to the sum has no direction worth giving.
      constexpr double rounding = 1e-12;
      if (length > rounding * measure.length()) {
        measure.segments_.push_back({curve, measure.length() + length});
      }
    }
    void end_verb() { measure.verb_distances_.push_back(measure.length()); }
  };

  if (path.is_empty()) {
    return;
  }
  Measurer measurer{*this, {}};
  walk(path, measurer);
  first_point_ = path.points().front();
  is_closed_loop_ =
      path.verbs().back() == Verb::close && std::ranges::count(path.verbs(), Verb::move) == 1;
}

PathPosition PathMeasure::at(double distance) const {
  if (segments_.empty()) {
    return {first_point_, 0};
  }
  const auto segment = std::ranges::lower_bound(segments_.begin(), segments_.end() - 1, distance,
                                                {}, &Segment::end_distance);
  const double start_distance = segment == segments_.begin() ? 0 : (segment - 1)->end_distance;
  const double t = distance >= segment->end_distance
                       ? 1
                       : segment->curve.parameter_at(distance - start_distance,
                                                     segment->end_distance - start_distance);
  return {segment->curve.at(t), direction_of(segment->curve.tangent(t))};
}

}  // namespace panto
