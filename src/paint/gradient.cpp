#include "paint/gradient.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <variant>

#include "filter/color_space.hpp"
#include "geometry/matrix.hpp"
#include "paint/compositor.hpp"
#include "paint/ramp.hpp"

namespace panto::paint {
namespace {

float to_float(double value) {
  constexpr double largest = 1e30;
  return static_cast<float>(std::clamp(value, -largest, largest));
}

/// One coordinate of a gradient's space, as a function of the pixel alone.
class GradientCoordinate {
 public:
  GradientCoordinate(double per_x, double per_y, double at_origin)
      : per_x_(to_float(per_x)), per_y_(per_y), at_origin_(at_origin + (per_x + per_y) / 2) {}

  void start_row(int y) { at_row_ = to_float(at_origin_ + per_y_ * y); }
  Floats at(int x) const {
    return __builtin_convertvector(simd::lane_numbers<simd::I32xN>() + x, Floats) * per_x_ +
           at_row_;
  }

 private:
  float per_x_;
  double per_y_;
  double at_origin_;
  float at_row_ = 0;
};

struct LinearSource {
  GradientCoordinate offset;
  Ramp ramp;

  void start_row(int y) { offset.start_row(y); }
  Samples at(int x) { return ramp.at(offset.at(x)); }
  bool is_opaque() const { return ramp.is_opaque(); }
};

/// The space of radial gradients has the focus at its origin, and the outer radius as its unit.
struct RadialSpace {
  GradientCoordinate u;
  GradientCoordinate v;
  float focal_radius;
  Ramp ramp;

  void start_row(int y) {
    u.start_row(y);
    v.start_row(y);
  }
};

struct ConcentricSource : RadialSpace {
  float per_radius = 1 / (1 - focal_radius);

  Samples at(int x) {
    const Floats across = u.at(x);
    const Floats down = v.at(x);
    const Floats distance = filter::square_root(across * across + down * down);
    return ramp.at((distance - focal_radius) * per_radius);
  }
  bool is_opaque() const { return ramp.is_opaque(); }
};

/// A pixel takes the last offset whose circle passes through it and has no negative radius, as
/// HTML's canvas specifies. Those offsets solve a t^2 - 2 b t + c = 0.
struct ConeSource : RadialSpace {
  float center_u;
  float center_v;
  float a;

  Samples at(int x) {
    const Floats across = u.at(x);
    const Floats down = v.at(x);
    const float growth = 1 - focal_radius;
    const Floats b = across * center_u + down * center_v + focal_radius * growth;
    const Floats c = across * across + down * down - focal_radius * focal_radius;
    const Floats discriminant = b * b - a * c;
    const Floats root = filter::square_root(filter::greater(discriminant, Floats{}));
    // This form of the solutions stays exact as `a` nears 0.
    const Floats q = b < 0 ? b - root : b + root;
    const Floats one = c / q;
    const Floats other = a == 0 ? one : q * (1 / a);
    const Floats later = filter::greater(one, other);
    const Floats offset = later * growth >= -focal_radius ? later : filter::lesser(one, other);
    const simd::I32xN is_met = (discriminant >= 0) & (offset * growth >= -focal_radius);
    return ramp.at(offset) & reinterpret_cast<Samples>(is_met);
  }
  static bool is_opaque() { return false; }
};

/// The angles of points, in turns from 0 to 1.
Floats turns_of(Floats x, Floats y) {
  const Floats across = filter::greater(x, -x);
  const Floats down = filter::greater(y, -y);
  const Floats longer = filter::greater(across, down);
  const Floats ratio = longer > 0 ? filter::lesser(across, down) / longer : Floats{};
  // The arctangent to 1e-5: Abramowitz and Stegun, formula 4.4.47.
  Floats series{};
  for (const float factor : {0.0208351F, -0.0851330F, 0.1801410F, -0.3302995F, 0.9998660F}) {
    series = series * ratio * ratio + factor;
  }
  const Floats in_octant = series * ratio * (std::numbers::inv_pi_v<float> / 2);
  const Floats in_quadrant = down > across ? 0.25F - in_octant : in_octant;
  const Floats in_half = x < 0 ? 0.5F - in_quadrant : in_quadrant;
  return y < 0 ? 1 - in_half : in_half;
}

struct SweepSource {
  GradientCoordinate u;
  GradientCoordinate v;
  float start;
  float per_turn;
  Ramp ramp;

  void start_row(int y) {
    u.start_row(y);
    v.start_row(y);
  }
  Samples at(int x) { return ramp.at((turns_of(u.at(x), v.at(x)) - start) * per_turn); }
  bool is_opaque() const { return ramp.is_opaque(); }
};

void draw_geometry(const scene::LinearGeometry& line, const Matrix& gradient_from_device,
                   const Ramp& ramp, const Coverage& coverage, const Canvas& canvas) {
  const Point axis = line.end - line.start;
  const Point per_unit = axis * (1 / dot(axis, axis));
  const Matrix offset =
      Matrix{per_unit.x, 0, per_unit.y, 0, 0, 0} * translation(-line.start) * gradient_from_device;
  composite(LinearSource{{offset.a, offset.c, offset.e}, ramp}, coverage, canvas);
}

void draw_geometry(const scene::RadialGeometry& cone, const Matrix& gradient_from_device,
                   const Ramp& ramp, const Coverage& coverage, const Canvas& canvas) {
  constexpr double negligible = 1e-6;
  constexpr double largest_ratio = 1e9;
  const double unit = 1 / cone.radius;
  const Point center = (cone.center - cone.focus) * unit;
  const double focal_radius = cone.focal_radius * unit;
  if (!(norm(center) + focal_radius < largest_ratio)) {
    return;
  }
  const Matrix space = scaling(unit, unit) * translation(-cone.focus) * gradient_from_device;
  const RadialSpace radial{{space.a, space.c, space.e},
                           {space.b, space.d, space.f},
                           static_cast<float>(focal_radius),
                           ramp};
  const double growth = 1 - focal_radius;
  if (norm(center) > negligible) {
    const double a = dot(center, center) - growth * growth;
    composite(ConeSource{radial, static_cast<float>(center.x), static_cast<float>(center.y),
                         std::abs(a) < negligible ? 0 : static_cast<float>(a)},
              coverage, canvas);
  } else if (std::abs(growth) > negligible) {
    composite(ConcentricSource{radial}, coverage, canvas);
  }
}

void draw_geometry(const scene::SweepGeometry& sweep, const Matrix& gradient_from_device,
                   const Ramp& ramp, const Coverage& coverage, const Canvas& canvas) {
  const Matrix space = translation(-sweep.center) * gradient_from_device;
  composite(SweepSource{{space.a, space.c, space.e},
                        {space.b, space.d, space.f},
                        to_float(sweep.start),
                        to_float(1 / sweep.span),
                        ramp},
            coverage, canvas);
}

Color halfway_in_linear_light(const Color& from, const Color& to) {
  const auto light = [](const Color& color) {
    return filter::converted({color.red, color.green, color.blue}, ColorInterpolation::srgb,
                             ColorInterpolation::linear_rgb);
  };
  const filter::Tint one = light(from);
  const filter::Tint other = light(to);
  const filter::Tint mixed = filter::converted(
      {(one.red + other.red) / 2, (one.green + other.green) / 2, (one.blue + other.blue) / 2},
      ColorInterpolation::linear_rgb, ColorInterpolation::srgb);
  return {mixed.red, mixed.green, mixed.blue, (from.alpha + to.alpha) / 2};
}

/// Adds stops between two until mixing in sRGB is within half a level of the truth.
void add_stops_between(const scene::GradientStop& from, const scene::GradientStop& to,
                       int splits_left, std::vector<scene::GradientStop>& stops) {
  constexpr float tolerance = 0.5F / 255;
  const scene::GradientStop middle{(from.offset + to.offset) / 2,
                                   halfway_in_linear_light(from.color, to.color)};
  float error = 0;
  for (float Color::*channel : {&Color::red, &Color::green, &Color::blue}) {
    const float mean = (from.color.*channel + to.color.*channel) / 2;
    error = std::max(error, std::abs(middle.color.*channel - mean));
  }
  if (error > tolerance && splits_left > 0) {
    add_stops_between(from, middle, splits_left - 1, stops);
    stops.push_back(middle);
    add_stops_between(middle, to, splits_left - 1, stops);
  }
}

}  // namespace

void draw_gradient(const scene::Gradient& gradient, const Matrix& device_from_user, float opacity,
                   const Coverage& coverage, const Canvas& canvas) {
  const std::optional<Matrix> gradient_from_device =
      inverse(device_from_user * gradient.user_from_gradient);
  if (!gradient_from_device) {
    return;
  }
  const bool is_srgb = gradient.interpolation == ColorInterpolation::srgb;
  const auto finer =
      is_srgb ? std::vector<scene::GradientStop>{} : linear_light_stops(*gradient.stops);
  const Ramp ramp(is_srgb ? *gradient.stops : finer, gradient.spread, opacity);
  std::visit(
      [&](const auto& geometry) {
        draw_geometry(geometry, *gradient_from_device, ramp, coverage, canvas);
      },
      gradient.geometry);
}

std::vector<scene::GradientStop> linear_light_stops(const std::vector<scene::GradientStop>& stops) {
  constexpr int most_splits = 8;
  // Stops closer than this are a pixel or so apart in even a large picture.
  constexpr double finest_interval = 1.0 / 1024;
  std::vector<scene::GradientStop> finer{stops.front()};
  for (std::size_t index = 1; index < stops.size(); ++index) {
    if (stops[index].offset - stops[index - 1].offset > finest_interval) {
      add_stops_between(stops[index - 1], stops[index], most_splits, finer);
    }
    finer.push_back(stops[index]);
  }
  return finer;
}

}  // namespace panto::paint
