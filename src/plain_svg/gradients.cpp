#include "plain_svg/gradients.hpp"

#include <array>
#include <cmath>
#include <string_view>
#include <variant>

#include "geometry/matrix.hpp"
#include "paint/gradient.hpp"
#include "plain_svg/sweep.hpp"

namespace panto::plain_svg {
namespace {

/// Where offset 0 comes to lie once the cone starts from its apex, as SVG 1.1's all do. It is 0 for
/// one that cannot, which keeps SVG 2's `fr`.
double offset_of_focal_circle(const scene::RadialGeometry& cone, scene::Spread spread) {
  const bool is_inside = norm(cone.focus - cone.center) + cone.focal_radius < cone.radius;
  return is_inside && spread == scene::Spread::pad ? cone.focal_radius / cone.radius : 0;
}

Tag linear_tag(const scene::LinearGeometry& line, Precision precision) {
  precision = precision.finest_with(Precision::of_digits(5, norm(line.end - line.start)));
  return Tag("linearGradient")
      .set_unless("x1", precision.text(line.start.x), "0")
      .set_unless("y1", precision.text(line.start.y), "0")
      .set("x2", precision.text(line.end.x))
      .set_unless("y2", precision.text(line.end.y), "0");
}

Tag radial_tag(scene::RadialGeometry cone, double first_offset, Precision precision) {
  if (first_offset > 0) {
    cone.focus = lerp(cone.center, cone.focus, 1 / (1 - first_offset));
    cone.focal_radius = 0;
  }
  precision = precision.finest_with(Precision::of_digits(5, cone.radius));
  const std::string x = precision.text(cone.center.x);
  const std::string y = precision.text(cone.center.y);
  return Tag("radialGradient")
      .set("cx", x)
      .set("cy", y)
      .set("r", precision.text(cone.radius))
      .set_unless("fx", precision.text(cone.focus.x), x)
      .set_unless("fy", precision.text(cone.focus.y), y)
      .set_unless("fr", precision.text(cone.focal_radius), "0");
}

void add_stop_tags(const scene::Gradient& gradient, double first_offset, Tag& tag) {
  const Precision offsets(1e-5);
  for (const scene::GradientStop& stop : paint::srgb_stops(gradient)) {
    tag.add(Tag("stop")
                .set("offset", offsets.text(std::lerp(first_offset, 1.0, stop.offset)))
                .set_unless("stop-color", color_text(stop.color), "#000")
                .set_unless("stop-opacity", fraction_text(stop.color.alpha), "1"));
  }
}

}  // namespace

std::string GradientWriter::url_of(const scene::Gradient& gradient, const Space& space,
                                   const std::optional<Box>& object_box) {
  if (std::holds_alternative<scene::SweepGeometry>(gradient.geometry)) {
    return context_.definitions.define_url(sweep_pattern(gradient, space, context_));
  }
  const Precision precision = space.precision.within(gradient.user_from_gradient);
  const auto* cone = std::get_if<scene::RadialGeometry>(&gradient.geometry);
  const double first_offset = cone != nullptr ? offset_of_focal_circle(*cone, gradient.spread) : 0;
  Tag tag = cone != nullptr
                ? radial_tag(*cone, first_offset, precision)
                : linear_tag(std::get<scene::LinearGeometry>(gradient.geometry), precision);
  const std::string transform = space.transform(gradient.user_from_gradient);
  const bool follows_box = object_box && object_box->has_area() &&
                           transform == space.transform(from_unit_square(*object_box));
  if (!follows_box) {
    tag.set("gradientUnits", "userSpaceOnUse").set_unless("gradientTransform", transform, "");
  }
  constexpr std::array<std::string_view, 3> spreads{"pad", "reflect", "repeat"};
  tag.set_unless("spreadMethod", spreads.at(static_cast<std::size_t>(gradient.spread)), "pad");
  add_stops(gradient, first_offset, tag);
  return context_.definitions.define_url(tag);
}

void GradientWriter::add_stops(const scene::Gradient& gradient, double first_offset, Tag& tag) {
  constexpr std::size_t most_repeated_stops = 4;
  if (gradient.stops->size() <= most_repeated_stops &&
      gradient.interpolation == ColorInterpolation::srgb) {
    add_stop_tags(gradient, first_offset, tag);
    return;
  }
  std::string& href = templates_[{gradient.stops.get(), gradient.interpolation, first_offset}];
  if (href.empty()) {
    Tag stops("linearGradient");
    add_stop_tags(gradient, first_offset, stops);
    href = context_.definitions.define(stops);
  }
  tag.set("xlink:href", href);
}

}  // namespace panto::plain_svg
