#include "style/properties/transform_matrix.hpp"

#include <algorithm>

#include "geometry/matrix.hpp"
#include "style/properties/table.hpp"

namespace panto::style {
namespace {

/// Calls `visit(property, function)` for each factor between the origin and its undoing.
template <class Visit>
void for_each_factor(const ComputedStyle& style, const std::optional<Matrix>& motion, Visit visit) {
  const auto visit_individual = [&](Property property, const auto& individual) {
    if (individual.function) {
      visit(property, transform::Function(*individual.function));
    }
  };
  visit_individual(Property::translate, style.translate());
  visit_individual(Property::rotate, style.rotate());
  visit_individual(Property::scale, style.scale());
  if (motion) {
    visit(Property::offset_path, transform::Function(*motion));
  }
  for (const transform::Function& function : style.transform()) {
    visit(Property::transform, function);
  }
}

transform::Function shift_by_origin(const ComputedStyle& style, const Box& box, double sign) {
  const Point origin = resolve_origin(style, box) * sign;
  const double z = style.transform_origin().z * sign;
  return transform::Translate{Length::from_pixels(origin.x), Length::from_pixels(origin.y), z,
                              z == 0 ? transform::Form::plane : transform::Form::space};
}

}  // namespace

bool is_transformed(const ComputedStyle& style) {
  return std::ranges::any_of(style.own_values(), [](const ValueSet::Entry& entry) {
    const Property property = entry.property;
    return (property == Property::transform || property == Property::translate ||
            property == Property::rotate || property == Property::scale) &&
           entry.value != initial_value(property);
  });
}

Point resolve_origin(const ComputedStyle& style, const Box& box) {
  return style.transform_origin().position.point_in(box);
}

transform::Matrix3d transform_in_space(const ComputedStyle& style, const Box& box,
                                       const std::optional<Matrix>& motion) {
  transform::Matrix3d product = to_matrix3d(shift_by_origin(style, box, 1), {});
  for_each_factor(style, motion, [&](Property, const transform::Function& function) {
    product = product * to_matrix3d(function, box.size());
  });
  return product * to_matrix3d(shift_by_origin(style, box, -1), {});
}

Matrix parent_from_element(const ComputedStyle& style, const Box& box,
                           const std::optional<Matrix>& motion) {
  Matrix product;
  bool stays_in_plane = true;
  for_each_factor(style, motion, [&](Property, const transform::Function& function) {
    product = product * to_matrix(function, box.size());
    stays_in_plane = stays_in_plane && is_planar(function);
  });
  if (!stays_in_plane) {
    return flatten(transform_in_space(style, box, motion));
  }
  const Point origin = resolve_origin(style, box);
  return translation(origin) * product * translation(-origin);
}

std::vector<TransformStep> transform_steps(const ComputedStyle& style, const Box& box,
                                           const std::optional<Matrix>& motion) {
  std::vector<TransformStep> steps;
  transform::Matrix3d product;
  const auto add_step = [&](Property property, const transform::Function& function) {
    product = product * to_matrix3d(function, box.size());
    steps.push_back({std::string(name_of(property)), transform::serialize(function),
                     to_matrix(function, box.size()), flatten(product)});
  };
  const bool has_origin =
      (is_transformed(style) || motion) &&
      (resolve_origin(style, box) != Point() || style.transform_origin().z != 0);
  if (has_origin) {
    add_step(Property::transform_origin, shift_by_origin(style, box, 1));
  }
  for_each_factor(style, motion, add_step);
  if (has_origin) {
    add_step(Property::transform_origin, shift_by_origin(style, box, -1));
  }
  return steps;
}

transform::Matrix3d perspective_matrix(const ComputedStyle& style, const Box& box) {
  if (!style.perspective()) {
    return {};
  }
  const Point origin = style.perspective_origin().point_in(box);
  return transform::translation3d({origin.x, origin.y, 0}) *
         transform::perspective3d(style.perspective()->resolve(0)) *
         transform::translation3d({-origin.x, -origin.y, 0});
}

}  // namespace panto::style
