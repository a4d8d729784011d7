#include "geometry/simplify.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include "geometry/curve.hpp"

namespace panto {
namespace {

class Simplifier {
 public:
  explicit Simplifier(double tolerance) : squared_tolerance_(tolerance * tolerance) {}

  void move(Point to) {
    keep_last();
    path_.move_to(to);
    lines_ = 0;
    anchor_ = to;
  }
  void line(Point from, Point to) {
    // Slivers and specks would lose their area, so long lines and a subpath's first few stay.
    const bool stays =
        ++lines_ <= lines_of_a_speck ||
        dot(to - from, to - from) > longest_dropped * longest_dropped * squared_tolerance_;
    if (stays || count_ == pending_.size() || !passes_near_pending(to)) {
      keep_last();
    }
    pending_[count_++] = to;
    if (stays) {
      keep_last();
    }
  }
  void cubic(const Cubic& curve) {
    keep_last();
    path_.cubic_to(curve.first_control, curve.second_control, curve.end);
    anchor_ = curve.end;
  }
  void close(Point /*from*/, Point /*to*/) {
    keep_last();
    path_.close();
  }

  Path finish() {
    keep_last();
    return std::move(path_);
  }

 private:
  // Each new point is checked against all of them, so the run is kept short.
  static constexpr std::size_t longest_run = 16;
  static constexpr std::size_t lines_of_a_speck = 3;
  // In tolerances.
  static constexpr double longest_dropped = 16;

  bool passes_near_pending(Point end) const {
    const Point chord = end - anchor_;
    const double squared_length = dot(chord, chord);
    const double per_length = squared_length > 0 ? 1 / squared_length : 0;
    return std::ranges::all_of(std::span(pending_).first(count_), [&](Point point) {
      const Point offset = point - anchor_;
      const Point aside = offset - chord * std::clamp(dot(offset, chord) * per_length, 0.0, 1.0);
      return dot(aside, aside) <= squared_tolerance_;
    });
  }

  void keep_last() {
    if (count_ > 0) {
      anchor_ = pending_[std::exchange(count_, 0) - 1];
      path_.line_to(anchor_);
    }
  }

  double squared_tolerance_;
  Path path_;
  /// The last point that was kept, and those after it.
  Point anchor_;
  std::array<Point, longest_run> pending_;
  std::size_t count_ = 0;
  std::size_t lines_ = 0;
};

}  // namespace

Path simplified(const Path& path, double tolerance) {
  Simplifier simplifier(tolerance);
  walk(path, simplifier);
  return simplifier.finish();
}

}  // namespace panto
