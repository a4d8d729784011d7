// What the parts of painting cost, in steps of Limit::paint_work. A step is about a nanosecond of
// one core; `tools/benchmark/run budget` compares the two.
#pragma once

#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "scene/paint.hpp"

namespace panto::paint::cost {

// For each pixel.
inline constexpr double scanned_pixel = 0.08;
inline constexpr double color_pixel = 0.3;
inline constexpr double stencil_pixel = 0.2;
inline constexpr double layer_pixel = 0.5;
inline constexpr double blended_pixel = 5;
inline constexpr double mask_pixel = 1;
inline constexpr double linear_mask_pixel = 8;
inline constexpr double sampled_pixel = 6;
inline constexpr double shrunk_pixel = 2;
inline constexpr double projected_pixel = 14;
inline constexpr double small_filter_pixel = 3;
inline constexpr double compressed_pixel = 10;

// For each piece of the canvas that they touch.
inline constexpr double passed_child = 5;
inline constexpr double node = 60;
inline constexpr double scan = 500;
inline constexpr double stamp = 200;
inline constexpr double plane = 300;
inline constexpr double canvas = 2000;

/// For each step of Limit::filter_work.
inline constexpr double filter_step = 0.6;

// The estimate's own work, counted about twenty times over, so that it ends within a twentieth of
// the time that the limit allows.
inline constexpr double considered_child = 80;
inline constexpr double considered_node = 1000;
inline constexpr double considered_point = 60;
inline constexpr double considered_search = 20'000;
inline constexpr double considered_plan = 50'000;

/// How much there is of a path, in pixels.
struct Outline {
  double points = 0;
  /// Those that shape what is seen.
  double seen_points = 0;
  /// How far the edges that are seen run along each axis, added up.
  double across = 0;
  double down = 0;

  /// Curves are taken for the lines between their control points.
  static Outline measure(const Path& path, const Matrix& device_from_path, const Box& seen);
  /// Without a look at the points: one that goes once round the box, and the most that can be.
  static Outline typical(const Path& path, const Box& seen);
  static Outline worst(const Path& path, const Box& seen);
};

/// Where something is painted, and in how many pieces.
struct Footprint {
  Size size;
  double pieces = 1;

  double pixels() const { return size.width * size.height; }
};

/// Of turning an outline into coverage.
double of_fill(const Outline& outline, const Footprint& footprint);

/// What a small shape in plain colours usually costs: a tenth or more of the worst.
inline double of_speck(const Path& path, Size size, bool is_stroked) {
  constexpr double point_row = 12;
  constexpr double stroked_sides = 3;
  return scan + size.width * size.height * color_pixel +
         static_cast<double>(path.points().size()) * (size.height + 1) * point_row *
             (is_stroked ? stroked_sides : 1);
}

/// A pen on the device.
struct DevicePen {
  const Pen& pen;
  double scale;

  double width() const { return pen.width * scale; }
};

/// The same for a stroke along it, of which no more than `most_dashes` are ever made.
double of_stroke(const Outline& outline, const DevicePen& pen, const Footprint& footprint,
                 double most_dashes);
/// How many pixels the stroke paints, at most.
double stroked_pixels(const Outline& outline, const DevicePen& pen, const Footprint& footprint);

/// Of painting so many of the footprint's pixels.
double of_gradient(const scene::Gradient& gradient, const Matrix& device_from_user, double pixels,
                   const Footprint& footprint);

}  // namespace panto::paint::cost
