#include "paint/cairo_geometry.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numeric>
#include <optional>
#include <variant>
#include <vector>

#include "geometry/curve.hpp"
#include "geometry/matrix.hpp"
#include "paint/gradient.hpp"

namespace panto::paint {
namespace {

// PDF and PostScript spell out each repetition of a gradient.
constexpr double most_gradient_repeats = 500;
// Beyond this, in device units, Cairo's gradients draw nothing.
constexpr double farthest_gradient_point = 30000;

struct PathAdder {
  cairo_t* cairo;
  Matrix matrix;

  void move(Point to) const {
    const Point point = matrix * to;
    cairo_move_to(cairo, point.x, point.y);
  }
  void line(Point /*from*/, Point to) const {
    const Point point = matrix * to;
    cairo_line_to(cairo, point.x, point.y);
  }
  void cubic(const Cubic& original) const {
    const Cubic curve = matrix * original;
    cairo_curve_to(cairo, curve.first_control.x, curve.first_control.y, curve.second_control.x,
                   curve.second_control.y, curve.end.x, curve.end.y);
  }
  void close(Point /*from*/, Point /*to*/) const { cairo_close_path(cairo); }
};

cairo_extend_t extend_for(scene::Spread spread) {
  if (spread == scene::Spread::pad) {
    return CAIRO_EXTEND_PAD;
  }
  return spread == scene::Spread::repeat ? CAIRO_EXTEND_REPEAT : CAIRO_EXTEND_REFLECT;
}

/// The gradient's own geometry times `scale`, and how far one repetition reaches.
struct ScaledGradient {
  Owned<cairo_pattern_t> pattern;
  Point origin;
  double period = 0;
  double farthest = 0;
};

ScaledGradient scale_gradient(const scene::LinearGeometry& line, double scale) {
  const Point axis = (line.end - line.start) * scale;
  return {Owned<cairo_pattern_t>(cairo_pattern_create_linear(0, 0, axis.x, axis.y)), line.start,
          norm(axis), norm(axis)};
}

ScaledGradient scale_gradient(const scene::RadialGeometry& cone, double scale) {
  const Point center = (cone.center - cone.focus) * scale;
  const double inner = cone.focal_radius * scale;
  const double outer = cone.radius * scale;
  return {
      Owned<cairo_pattern_t>(cairo_pattern_create_radial(0, 0, inner, center.x, center.y, outer)),
      cone.focus, std::abs(outer - inner) - norm(center), norm(center) + std::max(inner, outer)};
}

/// Cairo has no such gradient.
ScaledGradient scale_gradient(const scene::SweepGeometry& /*sweep*/, double /*scale*/) {
  return {};
}

}  // namespace

void add_path(cairo_t* cairo, const Path& path, const Matrix& user_from_path) {
  PathAdder adder{cairo, user_from_path};
  walk(path, adder);
}

void add_polygon(cairo_t* cairo, const Polygon& polygon, const Point& origin) {
  for (std::size_t index = 0; index < polygon.ends.size(); ++index) {
    const std::span<const Point> contour = polygon.contour(index);
    cairo_move_to(cairo, contour.front().x - origin.x, contour.front().y - origin.y);
    for (const Point point : contour.subspan(1)) {
      cairo_line_to(cairo, point.x - origin.x, point.y - origin.y);
    }
  }
}

void set_pen(cairo_t* cairo, const Pen& pen, double scale) {
  constexpr double highest_miter_limit = 1e4;
  cairo_set_line_width(cairo, pen.width * scale);
  cairo_set_line_cap(cairo, pen.cap == LineCap::butt    ? CAIRO_LINE_CAP_BUTT
                            : pen.cap == LineCap::round ? CAIRO_LINE_CAP_ROUND
                                                        : CAIRO_LINE_CAP_SQUARE);
  cairo_set_line_join(cairo, pen.join == LineJoin::round   ? CAIRO_LINE_JOIN_ROUND
                             : pen.join == LineJoin::bevel ? CAIRO_LINE_JOIN_BEVEL
                                                           : CAIRO_LINE_JOIN_MITER);
  cairo_set_miter_limit(cairo, std::clamp(pen.miter_limit, 1.0, highest_miter_limit));

  std::vector<double> dashes = pen.dashes;
  for (double& dash : dashes) {
    dash *= scale;
  }
  const double period = std::accumulate(dashes.begin(), dashes.end(), 0.0);
  const double offset = period > 0 ? std::fmod(pen.dash_offset * scale, period) : 0;
  cairo_set_dash(cairo, dashes.data(), static_cast<int>(dashes.size()),
                 offset < 0 ? offset + period : offset);
}

Owned<cairo_pattern_t> make_gradient(const scene::Gradient& gradient,
                                     const Matrix& device_from_user, float opacity,
                                     const Box& seen) {
  const Matrix device_from_gradient = device_from_user * gradient.user_from_gradient;
  // Cairo's gradients drift unless they are defined at about the device's scale.
  const double scale = smallest_scale(device_from_gradient);
  ScaledGradient scaled = std::visit(
      [=](const auto& shape) { return scale_gradient(shape, scale); }, gradient.geometry);
  const std::optional<Matrix> scaled_from_device =
      inverse(device_from_gradient * translation(scaled.origin) * scaling(1 / scale, 1 / scale));
  if (!scaled.pattern || !scaled_from_device) {
    return nullptr;
  }
  const Box box = *scaled_from_device * seen;
  const double reach = norm({std::max(-box.left, box.right), std::max(-box.top, box.bottom)});
  const bool repeats = gradient.spread != scene::Spread::pad;
  if (!(std::max(reach, scaled.farthest) < farthest_gradient_point) ||
      (repeats && reach > most_gradient_repeats * scaled.period)) {
    return nullptr;
  }

  cairo_pattern_t* const pattern = scaled.pattern.get();
  for (const scene::GradientStop& stop : srgb_stops(gradient)) {
    cairo_pattern_add_color_stop_rgba(pattern, stop.offset, stop.color.red, stop.color.green,
                                      stop.color.blue, stop.color.alpha * opacity);
  }
  cairo_pattern_set_extend(pattern, extend_for(gradient.spread));
  const cairo_matrix_t matrix = to_cairo(*scaled_from_device);
  cairo_pattern_set_matrix(pattern, &matrix);
  return std::move(scaled.pattern);
}

Owned<cairo_surface_t> make_image(ConstBitmapView pixels) {
  Owned<cairo_surface_t> surface(
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, pixels.width, pixels.height));
  require_success(cairo_surface_status(surface.get()));
  unsigned char* const data = cairo_image_surface_get_data(surface.get());
  const std::ptrdiff_t stride = cairo_image_surface_get_stride(surface.get());
  for (int y = 0; y < pixels.height; ++y) {
    std::memcpy(data + y * stride, pixels.row(y).data(), pixels.row(y).size_bytes());
  }
  cairo_surface_mark_dirty(surface.get());
  return surface;
}

}  // namespace panto::paint
