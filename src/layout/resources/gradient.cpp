#include "layout/resources/gradient.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/number.hpp"
#include "geometry/matrix.hpp"
#include "layout/core/caches.hpp"
#include "layout/resources/fill_and_stroke.hpp"
#include "layout/resources/templates.hpp"

namespace panto::layout {
namespace {

using GradientGeometry = decltype(scene::Gradient::geometry);

std::optional<double> parse_offset(std::string_view text) {
  text = trim(text);
  const std::optional<double> number = take_number(text);
  if (!number || !(text.empty() || text == "%")) {
    return std::nullopt;
  }
  return text.empty() ? *number : *number / 100;
}

bool has_stops(const StyledElement& gradient) {
  for (const dom::Element& child : gradient.element.children()) {
    if (child.tag() == dom::Tag::stop) {
      return true;
    }
  }
  return false;
}

std::vector<scene::GradientStop> read_stops(Context& context, const StyledElement& gradient) {
  std::vector<scene::GradientStop> stops;
  for (const dom::Element& child : gradient.element.children()) {
    if (child.tag() != dom::Tag::stop) {
      continue;
    }
    const style::ComputedStyle style = context.style_child(child, gradient).style;
    Color color = style.resolve(style.stop_color());
    color.alpha *= static_cast<float>(style.stop_opacity());
    const double offset = read_attribute(context, child, "offset", parse_offset).value_or(0);
    stops.push_back({std::clamp(offset, stops.empty() ? 0 : stops.back().offset, 1.0), color});
  }
  context.count_instances(stops.size(), gradient.element.position());
  return stops;
}

// A gradient with no length or no radius has no geometry, and paints its last stop.

std::optional<GradientGeometry> linear_geometry(const Templates& templates, Units units,
                                                Size reference) {
  const scene::LinearGeometry line{
      {templates.length("x1", units, Axis::horizontal).value_or(0),
       templates.length("y1", units, Axis::vertical).value_or(0)},
      {templates.length("x2", units, Axis::horizontal).value_or(reference.width),
       templates.length("y2", units, Axis::vertical).value_or(0)}};
  return line.start != line.end ? std::optional(line) : std::nullopt;
}

std::optional<GradientGeometry> radial_geometry(const Templates& templates, Units units,
                                                Size reference) {
  const Point center{templates.length("cx", units, Axis::horizontal).value_or(reference.width / 2),
                     templates.length("cy", units, Axis::vertical).value_or(reference.height / 2)};
  scene::RadialGeometry cone{
      .center = center,
      .radius = templates.length("r", units, Axis::diagonal)
                    .value_or(reference_length(reference, Axis::diagonal) / 2),
      .focus = {templates.length("fx", units, Axis::horizontal).value_or(center.x),
                templates.length("fy", units, Axis::vertical).value_or(center.y)},
      .focal_radius = std::max(0.0, templates.length("fr", units, Axis::diagonal).value_or(0)),
  };
  // Two equal circles span no cone. Browsers draw the limit: a hard edge at that circle.
  if (cone.focus == cone.center && cone.focal_radius == cone.radius) {
    constexpr double nearly_one = 0.9999;
    cone.focal_radius *= nearly_one;
  }
  return cone.radius > 0 ? std::optional(cone) : std::nullopt;
}

scene::Spread spread_of(Context& context, const Templates& templates) {
  using enum scene::Spread;
  const auto read_spread = [&](const StyledElement& link) {
    return read_keyword<scene::Spread>(context, link.element, "spreadMethod",
                                       {{"pad", pad}, {"reflect", reflect}, {"repeat", repeat}});
  };
  return templates.read(read_spread).value_or(pad);
}

ResolvedGradient resolve_gradient(Context& context, const StyledElement& gradient) {
  const Templates templates(context, gradient,
                            {dom::Tag::linear_gradient, dom::Tag::radial_gradient});
  const Units units = templates.units("gradientUnits").value_or(Units::bounding_box);
  ResolvedGradient resolved{gradient.inherited.viewport, units, Color()};
  const StyledElement* stop_holder = templates.first_that(has_stops);
  if (stop_holder == nullptr) {
    return resolved;
  }

  std::vector<scene::GradientStop> stops = read_stops(context, *stop_holder);
  const Size reference = reference_size(units, gradient.inherited);
  const std::optional<GradientGeometry> geometry =
      gradient.element.tag() == dom::Tag::linear_gradient
          ? linear_geometry(templates, units, reference)
          : radial_geometry(templates, units, reference);
  if (stops.size() == 1 || !geometry) {
    resolved.source = stops.back().color;
    return resolved;
  }
  const Matrix transform = templates.transform(units, Box::from_size({1, 1}));
  if (!is_invertible(transform)) {
    resolved.source = std::nullopt;
    return resolved;
  }
  resolved.source = checked_paint(scene::Gradient{
      .geometry = *geometry,
      .stops = std::make_shared<const std::vector<scene::GradientStop>>(std::move(stops)),
      .spread = spread_of(context, templates),
      .interpolation = gradient.style.color_interpolation(),
      .user_from_gradient = transform,
  });
  return resolved;
}

}  // namespace

std::optional<scene::PaintSource> gradient_paint(Context& context, const StyledElement& gradient,
                                                 const Box& box) {
  const auto [entry, is_new] = context.caches().gradients.try_emplace(&gradient.element);
  ResolvedGradient& resolved = entry->second;
  if (is_new || resolved.viewport != gradient.inherited.viewport) {
    resolved = resolve_gradient(context, gradient);
  }
  if (!resolved.source || resolved.units == Units::user_space) {
    return resolved.source;
  }
  if (!box.has_area()) {
    return std::nullopt;
  }
  return in_space({*resolved.source}, from_unit_square(box)).source;
}

scene::PaintSource checked_paint(scene::Gradient gradient) {
  if (!is_invertible(gradient.user_from_gradient)) {
    return Color();
  }
  return std::make_shared<const scene::Gradient>(std::move(gradient));
}

}  // namespace panto::layout
