#include "pdf/shadings.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <variant>
#include <vector>

#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "pdf/syntax.hpp"

namespace panto::pdf {
namespace {

// In user units. Readers reckon in floats.
constexpr double farthest_point = 1e6;

/// The offsets that a shading covers.
struct Offsets {
  double first = 0;
  double last = 1;
};

std::array<Point, 4> corners_of(const Box& box, const Matrix& matrix) {
  return {matrix * Point{box.left, box.top}, matrix * Point{box.right, box.top},
          matrix * Point{box.left, box.bottom}, matrix * Point{box.right, box.bottom}};
}

/// A gradient in a space that has its start at the origin, and about the scale of user space.
struct Axis {
  Point end;

  std::optional<Offsets> offsets_of(const std::array<Point, 4>& corners) const {
    Box offsets;
    for (const Point corner : corners) {
      offsets.include({dot(corner, end) / dot(end, end), 0});
    }
    return Offsets{std::floor(offsets.left), std::floor(offsets.right) + 1};
  }
  double size() const { return norm(end); }
  std::string entries(Offsets offsets) const {
    const Point from = end * offsets.first;
    const Point to = end * offsets.last;
    return concat("/ShadingType 2/Coords[", numbers({from.x, from.y, to.x, to.y}), "]");
  }
};

struct Cone {
  Point center;
  double inner = 0;
  double outer = 0;

  /// Only circles that grow faster than they move cover the plane.
  std::optional<Offsets> offsets_of(const std::array<Point, 4>& corners) const {
    const double least_growth = outer - inner - norm(center);
    if (!(least_growth > 0)) {
      return std::nullopt;
    }
    double reach = 0;
    for (const Point corner : corners) {
      reach = std::max(reach, norm(corner));
    }
    return Offsets{-inner / (outer - inner), std::floor(reach / least_growth) + 1};
  }
  double size() const { return norm(center) + std::max(inner, outer); }
  std::string entries(Offsets offsets) const {
    const auto circle = [this](double offset) {
      return numbers(
          {center.x * offset, center.y * offset, std::max(0.0, std::lerp(inner, outer, offset))});
    };
    return concat("/ShadingType 3/Coords[", circle(offsets.first), " ", circle(offsets.last), "]");
  }
};

template <class Shape>
std::optional<ShadingGeometry> spread_over(const Box& seen, const Shape& shape,
                                           const Matrix& user_from_shading, scene::Spread spread,
                                           int most_repeats) {
  const std::optional<Matrix> shading_from_user = inverse(user_from_shading);
  if (!shading_from_user ||
      !(shape.size() + norm(user_from_shading * Point{}) < farthest_point && shape.size() > 0)) {
    return std::nullopt;
  }
  const std::optional<Offsets> offsets =
      spread == scene::Spread::pad ? Offsets{}
                                   : shape.offsets_of(corners_of(seen, *shading_from_user));
  if (!offsets || !(offsets->last - offsets->first <= most_repeats) ||
      !(std::abs(offsets->first) < farthest_point)) {
    return std::nullopt;
  }
  return ShadingGeometry{
      concat(shape.entries(*offsets), "/Domain[", numbers({offsets->first, offsets->last}), "]"),
      user_from_shading, spread, static_cast<int>(std::floor(offsets->first)),
      static_cast<int>(offsets->last)};
}

/// From offset 0 to 1, with rising offsets, as the bounds of a stitching function must be.
std::vector<scene::GradientStop> rising_stops(std::span<const scene::GradientStop> stops) {
  constexpr double least_step = 1e-6;
  std::vector<scene::GradientStop> rising;
  if (stops.front().offset > 0) {
    rising.push_back({0, stops.front().color});
  }
  rising.insert(rising.end(), stops.begin(), stops.end());
  if (stops.back().offset < 1) {
    rising.push_back({1, stops.back().color});
  }
  for (std::size_t index = 1; index < rising.size(); ++index) {
    rising[index].offset = std::max(rising[index].offset, rising[index - 1].offset + least_step);
  }
  const double last = rising.back().offset;
  for (scene::GradientStop& stop : rising) {
    stop.offset /= last;
  }
  return rising;
}

std::string components(const Color& color) {
  constexpr int decimals = 4;
  std::string text = "[";
  for (const float component : {color.red, color.green, color.blue}) {
    append_number(text, component, decimals);
    text += ' ';
  }
  text.back() = ']';
  return text;
}

/// 7.10.4.
class Stitching {
 public:
  explicit Stitching(double start) : start_(start), end_(start) {}

  void add(std::string_view function, double end, bool is_reversed = false) {
    if (!functions_.empty()) {
      bounds_ += concat(number(end_), " ");
    }
    end_ = end;
    functions_ += concat(function, " ");
    encode_ += is_reversed ? "1 0 " : "0 1 ";
  }

  std::string dictionary() const {
    return concat("<</FunctionType 3/Domain[", numbers({start_, end_}), "]/Functions[", functions_,
                  "]/Bounds[", bounds_, "]/Encode[", encode_, "]>>");
  }

 private:
  double start_;
  double end_;
  std::string functions_;
  std::string bounds_;
  std::string encode_;
};

}  // namespace

std::optional<ShadingGeometry> shading_geometry(const scene::Gradient& gradient,
                                                const Matrix& user_from_node, const Box& seen,
                                                int most_repeats) {
  const Matrix user_from_gradient = user_from_node * gradient.user_from_gradient;
  const double scale = largest_scale(user_from_gradient);
  const auto space_at = [&](Point origin) {
    return user_from_gradient * translation(origin) * scaling(1 / scale, 1 / scale);
  };
  if (const auto* line = std::get_if<scene::LinearGeometry>(&gradient.geometry)) {
    return spread_over(seen, Axis{(line->end - line->start) * scale}, space_at(line->start),
                       gradient.spread, most_repeats);
  }
  if (const auto* cone = std::get_if<scene::RadialGeometry>(&gradient.geometry)) {
    const Cone scaled{(cone->center - cone->focus) * scale, cone->focal_radius * scale,
                      cone->radius * scale};
    // MuPDF leaves a crack along the x axis where that runs through the middles of pixels.
    const Matrix turn = cone->center == cone->focus ? Matrix{0.8, 0.6, -0.6, 0.8, 0, 0} : Matrix{};
    return spread_over(seen, scaled, space_at(cone->focus) * turn, gradient.spread, most_repeats);
  }
  return std::nullopt;
}

std::string ramp_function(std::span<const scene::GradientStop> stops) {
  const std::vector<scene::GradientStop> rising = rising_stops(stops);
  const auto between = [&](std::size_t index) {
    return concat("<</FunctionType 2/Domain[0 1]/N 1/C0", components(rising[index - 1].color),
                  "/C1", components(rising[index].color), ">>");
  };
  Stitching ramp(0);
  for (std::size_t index = 1; index < rising.size(); ++index) {
    ramp.add(between(index), rising[index].offset);
  }
  return rising.size() == 2 ? between(1) : ramp.dictionary();
}

std::string shading_dictionary(const ShadingGeometry& geometry, std::string ramp) {
  if (geometry.spread != scene::Spread::pad) {
    Stitching repeats(geometry.first);
    for (int offset = geometry.first; offset < geometry.end; ++offset) {
      repeats.add(ramp, offset + 1, geometry.spread == scene::Spread::reflect && offset % 2 != 0);
    }
    ramp = repeats.dictionary();
  }
  return concat("<<", geometry.entries, "/ColorSpace/DeviceRGB/Extend[true true]/Function ", ramp,
                ">>");
}

Object add_shading(const ShadingGeometry& geometry, std::span<const scene::GradientStop> stops,
                   ObjectWriter& objects) {
  return objects.add(shading_dictionary(geometry, reference(objects.add(ramp_function(stops)))));
}

Object add_shading_pattern(Object shading, const Matrix& base_from_shading, ObjectWriter& objects) {
  return objects.add(concat("<</PatternType 2/Shading ", reference(shading), "/Matrix[",
                            numbers(base_from_shading), "]>>"));
}

}  // namespace panto::pdf
