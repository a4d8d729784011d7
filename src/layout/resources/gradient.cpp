#include "layout/resources/gradient.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/number.hpp"
#include "geometry/matrix.hpp"
#include "layout/core/paints.hpp"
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

std::vector<scene::GradientStop> read_stops(const StyledElement& gradient, Budget& budget) {
  std::vector<scene::GradientStop> stops;
  for (const dom::Element& child : gradient.element.children()) {
    if (child.tag() != dom::Tag::stop) {
      continue;
    }
    const StyledElement stop = style_child(child, gradient);
    Color color = stop.style.resolve(stop.style.stop_color());
    color.alpha *= static_cast<float>(stop.style.stop_opacity());
    const double offset = read_attribute(stop, "offset", parse_offset).value_or(0);
    stops.push_back({std::clamp(offset, stops.empty() ? 0 : stops.back().offset, 1.0), color});
  }
  budget.count_instances(stops.size(), gradient.position());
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

scene::Spread spread_of(const Templates& templates) {
  using enum scene::Spread;
  const auto read_spread = [&](const StyledElement& link) {
    return read_keyword<scene::Spread>(link, "spreadMethod",
                                       {{"pad", pad}, {"reflect", reflect}, {"repeat", repeat}});
  };
  return templates.read(read_spread).value_or(pad);
}

GradientDefinition read_gradient(const StyledElement& gradient, Budget& budget) {
  const Templates templates(gradient, {dom::Tag::linear_gradient, dom::Tag::radial_gradient},
                            budget);
  const Units units = templates.units("gradientUnits").value_or(Units::bounding_box);
  GradientDefinition definition{gradient.inherited.viewport, units, Color()};
  const StyledElement* stop_holder = templates.first_that(has_stops);
  if (stop_holder == nullptr) {
    return definition;
  }

  std::vector<scene::GradientStop> stops = read_stops(*stop_holder, budget);
  const Size reference = reference_size(units, gradient.inherited);
  const std::optional<GradientGeometry> geometry =
      gradient.tag() == dom::Tag::linear_gradient ? linear_geometry(templates, units, reference)
                                                  : radial_geometry(templates, units, reference);
  if (stops.size() == 1 || !geometry) {
    definition.source = stops.back().color;
    return definition;
  }
  const Matrix transform = templates.transform(units, Box::from_size({1, 1}));
  if (!is_invertible(transform)) {
    definition.source = std::nullopt;
    return definition;
  }
  definition.source = checked_paint(scene::Gradient{
      .geometry = *geometry,
      .stops = std::make_shared<const std::vector<scene::GradientStop>>(std::move(stops)),
      .spread = spread_of(templates),
      .interpolation = gradient.style.color_interpolation(),
      .user_from_gradient = transform,
  });
  return definition;
}

}  // namespace

std::optional<scene::PaintSource> GradientCache::paint(const StyledElement& gradient,
                                                       const Box& box, Budget& budget) {
  const auto [entry, is_new] = gradients_.try_emplace(&gradient.element);
  GradientDefinition& definition = entry->second;
  if (is_new || definition.viewport != gradient.inherited.viewport) {
    definition = read_gradient(gradient, budget);
  }
  if (!definition.source || definition.units == Units::user_space) {
    return definition.source;
  }
  if (!box.has_area()) {
    return std::nullopt;
  }
  return in_space({*definition.source}, from_unit_square(box)).source;
}

}  // namespace panto::layout
