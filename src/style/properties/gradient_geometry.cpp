// From a CSS gradient to the terms of an SVG one (CSS Images 3, sections 3.1 to 3.5).

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "geometry/matrix.hpp"
#include "style/properties/gradient.hpp"

namespace panto::style {
namespace {

using ResolvedStop = ResolvedGradient::Stop;

/// Keeps a degenerate gradient invertible, and far smaller than a pixel.
constexpr double least_gradient_size = 1e-6;

/// Takes (0, 0) to where 0% lies and (1, 0) to where 100% does.
Matrix gradient_line(const LinearDirection& direction, const Box& box) {
  Point along = rotation(direction.angle.degrees) * Point{0, -1};
  if (direction.to_corner && box.has_area()) {
    along = Point{std::copysign(box.height(), along.x), std::copysign(box.width(), along.y)} *
            (1 / std::hypot(box.width(), box.height()));
  }
  const double length = std::abs(along.x * box.width()) + std::abs(along.y * box.height());
  const Point line = along * std::max(length, least_gradient_size);
  const Point start = box.center() - line * 0.5;
  return {line.x, line.y, -line.y, line.x, start.x, start.y};
}

Matrix gradient_line(const RadialShape& shape, const Box& box) {
  const Point center = shape.center.point_in(box);
  const Size radii = shape.radii.resolve(center, box);
  return translation(center) * scaling(std::max(radii.width, least_gradient_size),
                                       std::max(radii.height, least_gradient_size));
}

Matrix gradient_line(const ConicShape& shape, const Box& box) {
  return translation(shape.center.point_in(box)) * rotation(shape.from.degrees - 90);
}

/// The offset of each stop and hint, as a fraction of `length` (section 3.5.3).
std::vector<double> fix_up_offsets(const CommaList<ColorStop>& stops, double length) {
  const auto offset_of = [length](const Length& position) {
    return css::to_finite(position.resolve(length) / length);
  };
  std::vector<double> offsets(stops.size());
  offsets.front() = offset_of(stops.front().position.value_or(Length()));
  std::size_t known = 0;
  for (std::size_t next = 1; next < stops.size(); ++next) {
    if (!stops[next].position && next + 1 < stops.size()) {
      continue;
    }
    const double written = offset_of(stops[next].position.value_or(Length::from_percent(100)));
    const double offset = std::max(written, offsets[known]);
    for (std::size_t i = known + 1; i <= next; ++i) {
      offsets[i] = std::lerp(offsets[known], offset,
                             static_cast<double>(i - known) / static_cast<double>(next - known));
    }
    known = next;
  }
  return offsets;
}

/// Appends the stops after `from`, up to and with `to`. `hint` is between 0 and 1.
void append_ramp(ResolvedStop from, ResolvedStop to, double hint, css::MixingMethod method,
                 std::vector<ResolvedStop>& stops) {
  const bool is_straight =
      hint == 0.5 && method.space == css::ColorSpace::srgb && from.color.alpha == to.color.alpha;
  if (!is_straight && to.offset > from.offset) {
    constexpr int pieces = 32;
    // Just inside each end a transparent colour has the hue of the other one.
    constexpr double margin = 1e-6;
    const double exponent = std::log(0.5) / std::log(std::clamp(hint, margin, 1 - margin));
    for (int i = 0; i <= pieces; ++i) {
      const double along = static_cast<double>(i) / pieces;
      const double share = std::clamp(std::pow(along, exponent), margin, 1 - margin);
      const Color mixed =
          to_srgb(css::mix(css::from_srgb(from.color), css::from_srgb(to.color), share, method));
      stops.push_back({std::lerp(from.offset, to.offset, along), css::Color(mixed).resolve({})});
    }
  }
  stops.push_back(to);
}

std::vector<ResolvedStop> resolve_stops(const Gradient& gradient, double length, Color current) {
  const bool is_modern = std::ranges::any_of(gradient.stops, [](const ColorStop& stop) {
    return stop.color && stop.color->kind() == css::Color::Kind::modern;
  });
  const css::MixingMethod method = gradient.method.value_or(
      css::MixingMethod{is_modern ? css::ColorSpace::oklab : css::ColorSpace::srgb});
  const std::vector<double> offsets = fix_up_offsets(gradient.stops, length);
  std::vector<ResolvedStop> stops;
  for (std::size_t i = 0; i < offsets.size(); ++i) {
    const std::optional<css::Color>& color = gradient.stops[i].color;
    if (!color) {
      continue;
    }
    const ResolvedStop stop{offsets[i], color->resolve(current)};
    const ResolvedStop last = stops.empty() ? stop : stops.back();
    const bool has_hint = stop.offset > last.offset && !gradient.stops[i - 1].color;
    append_ramp(last, stop,
                has_hint ? (offsets[i - 1] - last.offset) / (stop.offset - last.offset) : 0.5,
                method, stops);
  }
  return stops;
}

/// A radius cannot be negative, so the colour at the centre takes the place of what lies before.
void cut_at_center(std::vector<ResolvedStop>& stops) {
  const auto outside =
      std::ranges::find_if(stops, [](const ResolvedStop& stop) { return stop.offset > 0; });
  const ResolvedStop before = *(outside - 1);
  const css::SpaceColor center =
      css::mix(css::from_srgb(before.color), css::from_srgb(outside->color),
               before.offset / (before.offset - outside->offset), {css::ColorSpace::srgb});
  stops.erase(stops.begin() + 1, outside);
  stops.front() = {0, to_srgb(center)};
}

}  // namespace

ResolvedGradient resolve_gradient(const Gradient& gradient, const Box& box, Color current) {
  const Matrix line =
      std::visit([&](const auto& shape) { return gradient_line(shape, box); }, gradient.shape);
  const bool is_radial = std::holds_alternative<RadialShape>(gradient.shape);
  ResolvedGradient resolved{.stops = resolve_stops(gradient, axis_scales(line).width, current)};
  std::vector<ResolvedStop>& stops = resolved.stops;
  resolved.repeats =
      gradient.repeats && stops.back().offset - stops.front().offset > least_gradient_size;
  if (!resolved.repeats) {
    stops.insert(stops.begin(), {std::min(stops.front().offset, 0.0), stops.front().color});
    stops.push_back({std::max(stops.back().offset, 1.0), stops.back().color});
    if (is_radial) {
      cut_at_center(stops);
    }
  }

  const double first = stops.front().offset;
  const double span = stops.back().offset - first;
  for (ResolvedStop& stop : stops) {
    stop.offset = (stop.offset - first) / span;
  }
  if (is_radial) {
    // Any ring of a repeating gradient will do; this is the first that lies wholly outside the
    // centre.
    const double inner = first - span * std::floor(first / span);
    resolved.start = inner / (inner + span);
    resolved.user_from_gradient = line * scaling(inner + span, inner + span);
  } else if (std::holds_alternative<ConicShape>(gradient.shape)) {
    resolved.start = first;
    resolved.span = span;
    resolved.user_from_gradient = line;
  } else {
    resolved.user_from_gradient = line * translation(first, 0) * scaling(span, span);
  }
  return resolved;
}

}  // namespace panto::style
