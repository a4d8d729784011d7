#include "paint/retracing.hpp"

#include <cmath>
#include <cstddef>
#include <utility>

#include "geometry/curve.hpp"

namespace panto::paint {
namespace {

/// Longer paths are plotted data, where each cut would cost a drawing of its own.
constexpr std::size_t most_verbs_to_cut = 64;

bool is_reversal(Point before, Point after) {
  constexpr double most_slope = 1e-3;
  return std::abs(cross(before, after)) < -most_slope * dot(before, after);
}

struct ReversalFinder {
  Point heading;
  bool has_found = false;

  void move(Point /*to*/) { heading = {}; }
  void line(Point from, Point to) { go(to - from, to - from); }
  void cubic(const Cubic& curve) { go(curve.tangent(0), curve.tangent(1)); }
  void close(Point from, Point to) { line(from, to); }

  void go(Point at_start, Point at_end) {
    has_found = has_found || is_reversal(heading, at_start);
    heading = at_end == Point{} ? heading : at_end;
  }
};

struct ReversalCutter {
  ReversalFinder finder;
  Path path;
  bool is_subpath_cut = false;

  void move(Point to) {
    finder.move(to);
    is_subpath_cut = false;
    path.move_to(to);
  }
  void line(Point from, Point to) {
    finder.line(from, to);
    cut_if_found(from);
    path.line_to(to);
  }
  void cubic(const Cubic& curve) {
    finder.cubic(curve);
    cut_if_found(curve.start);
    path.cubic_to(curve.first_control, curve.second_control, curve.end);
  }
  void close(Point from, Point to) {
    line(from, to);
    if (!is_subpath_cut) {
      path.close();
    }
  }

  void cut_if_found(Point at) {
    if (std::exchange(finder.has_found, false)) {
      is_subpath_cut = true;
      path.move_to(at);
    }
  }
};

}  // namespace

std::optional<Path> cut_where_retraced(const Path& path) {
  ReversalFinder finder;
  if (path.verbs().size() <= most_verbs_to_cut) {
    walk(path, finder);
  }
  if (!finder.has_found) {
    return std::nullopt;
  }
  ReversalCutter cutter;
  walk(path, cutter);
  return std::move(cutter.path);
}

}  // namespace panto::paint
