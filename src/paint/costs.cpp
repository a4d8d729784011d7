#include "paint/costs.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <variant>

#include "base/overloaded.hpp"
#include "geometry/culling.hpp"
#include "geometry/curve.hpp"
#include "geometry/matrix.hpp"
#include "paint/compositor.hpp"
#include "paint/outliner.hpp"

namespace panto::paint::cost {
namespace {

class OutlineMeter {
 public:
  OutlineMeter(const Matrix& device_from_path, const Box& seen)
      : device_from_path_(device_from_path), seen_(seen) {}

  const Outline& outline() const { return outline_; }

  void move(Point to) {
    const Point point = device_from_path_ * to;
    sides_ = sides_beyond(seen_, point);
    last_ = {std::clamp(point.x, seen_.left, seen_.right),
             std::clamp(point.y, seen_.top, seen_.bottom)};
    ++outline_.points;
  }
  void line(Point /*from*/, Point to) { go(to); }
  void cubic(const Cubic& curve) {
    go(curve.first_control);
    go(curve.second_control);
    go(curve.end);
  }
  void close(Point /*from*/, Point to) { go(to); }

 private:
  void go(Point to) {
    const Point from = last_;
    const unsigned sides_before = sides_;
    move(to);
    const Point step{std::abs(last_.x - from.x), std::abs(last_.y - from.y)};
    if ((sides_before & sides_) == 0 && !std::isnan(step.x + step.y)) {
      ++outline_.seen_points;
      outline_.across += step.x;
      outline_.down += step.y;
    }
  }

  Matrix device_from_path_;
  Box seen_;
  Outline outline_;
  Point last_;
  unsigned sides_ = 0;
};

double length_of(const Outline& outline) {
  return norm({outline.across, outline.down});
}

/// How many times in a pixel the gradient runs through its stops, at most.
double periods_per_pixel(const scene::Gradient& gradient, const Matrix& device_from_gradient,
                         const Footprint& footprint) {
  const double scale = smallest_scale(device_from_gradient);
  const double once_across = 2 / footprint.size.width;
  const double rate = std::visit(
      Overloaded{
          [&](const scene::LinearGeometry& line) {
            return 1 / (norm(line.end - line.start) * scale);
          },
          [&](const scene::RadialGeometry& cone) {
            const double gap = cone.radius - cone.focal_radius - norm(cone.center - cone.focus);
            return 1 / (std::abs(gap) * scale);
          },
          [&](const scene::SweepGeometry& sweep) { return once_across / std::abs(sweep.span); }},
      gradient.geometry);
  return gradient.spread == scene::Spread::pad ? std::fmin(rate, once_across) : rate;
}

}  // namespace

Outline Outline::measure(const Path& path, const Matrix& device_from_path, const Box& seen) {
  OutlineMeter meter(device_from_path, seen);
  walk(path, meter);
  return meter.outline();
}

Outline Outline::typical(const Path& path, const Box& seen) {
  const auto points = static_cast<double>(path.points().size());
  return {points, points, 2 * seen.width(), 2 * seen.height()};
}

Outline Outline::worst(const Path& path, const Box& seen) {
  const auto points = static_cast<double>(path.points().size());
  return {points, points, points * seen.width(), points * seen.height()};
}

double of_fill(const Outline& outline, const Footprint& footprint) {
  constexpr double passed_point = 4;
  constexpr double edge = 60;
  constexpr double edge_column = 2;
  // Cairo takes a row in one step, unless an edge ends or two cross in it: then in fifteen.
  constexpr double plain_edge_row = 20;
  constexpr double crowded_edge_row = 100;
  constexpr double crossing = 2;
  // As if the edges lay at random.
  const double crossings = outline.across * outline.down / footprint.pixels();
  const double crowded = std::min(1.0, outline.seen_points / footprint.size.height);
  return footprint.pieces * (scan + outline.points * passed_point) + outline.seen_points * edge +
         outline.across * edge_column +
         outline.down * (plain_edge_row + crowded * crowded_edge_row) + crossings * crossing +
         footprint.pixels() * scanned_pixel;
}

double of_stroke(const Outline& outline, const DevicePen& pen, const Footprint& footprint,
                 double most_dashes) {
  constexpr double passed_point = 8;
  constexpr double measured_point = 60;
  constexpr double copied_dash = 4;
  const std::vector<double>& pattern = pen.pen.dashes;
  const auto lengths = static_cast<double>(pattern.size());
  double dashes = 0;
  if (!pattern.empty()) {
    const double period = std::accumulate(pattern.begin(), pattern.end(), 0.0) * pen.scale;
    dashes = period < shortest_dash_period
                 ? 0
                 : std::fmin(length_of(outline) / period * lengths / 2, most_dashes);
  }
  // At each corner and each end of a dash, edges run across the pen.
  const double turns = outline.seen_points + 2 * dashes;
  const bool is_round = pen.pen.cap == LineCap::round || pen.pen.join == LineJoin::round;
  const double width = std::fmin(pen.width(), footprint.size.width + footprint.size.height);
  const Outline sides{.seen_points = turns * (2 + (is_round ? std::sqrt(width) : 0)),
                      .across = 2 * outline.across + turns * std::min(width, footprint.size.width),
                      .down = 2 * outline.down + turns * std::min(width, footprint.size.height)};
  return of_fill(sides, footprint) + lengths * considered_point +
         footprint.pieces * (outline.points * (pattern.empty() ? passed_point : measured_point) +
                             lengths * copied_dash);
}

double stroked_pixels(const Outline& outline, const DevicePen& pen, const Footprint& footprint) {
  const double width = pen.width() + lanes;
  return std::fmin(footprint.pixels(), (length_of(outline) + outline.seen_points * width) * width);
}

double of_gradient(const scene::Gradient& gradient, const Matrix& device_from_user, double pixels,
                   const Footprint& footprint) {
  constexpr double linear_pixel = 1.3;
  constexpr double curved_pixel = 2.5;
  constexpr double passed_stop = 6;
  constexpr double compared_stop = 2;
  constexpr double refined_stop = 300;
  constexpr double added_stops = 32;
  const auto stops = static_cast<double>(gradient.stops->size());
  const double periods =
      periods_per_pixel(gradient, device_from_user * gradient.user_from_gradient, footprint);
  const bool is_linear = std::holds_alternative<scene::LinearGeometry>(gradient.geometry);
  const double per_pixel =
      (is_linear ? linear_pixel : curved_pixel) +
      std::fmin(1, stops * periods) * (passed_stop + compared_stop * std::log2(stops));
  const bool is_srgb = gradient.interpolation == ColorInterpolation::srgb;
  return pixels * per_pixel +
         (is_srgb ? 0 : footprint.pieces * (stops + added_stops) * refined_stop);
}

}  // namespace panto::paint::cost
