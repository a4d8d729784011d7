#include "animation/smil/arithmetic.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "animation/smil/attribute_value.hpp"
#include "base/overloaded.hpp"
#include "style/properties/value_type.hpp"

namespace panto::animation::smil {
namespace {

using style::Value;

/// Distances only matter in proportion, so any reference will do for percentages alone.
constexpr double reference_for_distances = 100;

/// A value as a point in a space in which distance means what the specification says.
struct Coordinates {
  double x = 0;
  double y = 0;
  double z = 0;
};

std::optional<Coordinates> coordinates_of_function(const transform::Function& function) {
  using Result = std::optional<Coordinates>;
  return std::visit(
      Overloaded{[](const transform::Translate& by) -> Result {
                   return Coordinates{by.x.resolve(reference_for_distances),
                                      by.y.resolve(reference_for_distances)};
                 },
                 [](const transform::Scale& by) -> Result {
                   return Coordinates{by.x, by.y};
                 },
                 [](const transform::RotateAbout& by) -> Result { return Coordinates{by.degrees}; },
                 [](const transform::Skew& by) -> Result {
                   return Coordinates{by.x_degrees, by.y_degrees};
                 },
                 [](const auto& /*other*/) -> Result { return std::nullopt; }},
      function);
}

const css::Length* length_in(const Value& value) {
  if (const auto* size = value_if<style::BoxSize>(value)) {
    return *size ? &**size : nullptr;
  }
  if (const auto* radius = value_if<css::AutoOr<css::Length>>(value)) {
    return *radius ? &**radius : nullptr;
  }
  return value_if<css::Length>(value);
}

std::optional<Coordinates> coordinates_of(const Value& value) {
  if (const auto* number = value_if<double>(value)) {
    return Coordinates{*number};
  }
  if (const css::Length* length = length_in(value)) {
    return Coordinates{length->resolve(reference_for_distances)};
  }
  const auto* paint = value_if<style::Paint>(value);
  if (const css::Color* color = paint != nullptr ? &paint->color : value_if<css::Color>(value)) {
    const Color rgb = color->resolve({});
    return Coordinates{rgb.red, rgb.green, rgb.blue};
  }
  if (const auto* list = value_if<transform::List>(value); list != nullptr && list->size() == 1) {
    return coordinates_of_function(list->front());
  }
  if (const auto* attribute = value_if<AttributeValue>(value);
      attribute != nullptr && attribute->amounts.size() == 1) {
    const Amount& amount = attribute->amounts.front();
    return Coordinates{amount.plain + (amount.terms.empty() ? 0 : amount.terms.front().count)};
  }
  return std::nullopt;
}

std::optional<Value> sum_of_transforms(const transform::List& base, const transform::List& addend,
                                       double times) {
  std::optional<transform::List> sum = transform::accumulate(base, addend, times);
  for (std::size_t i = 0; sum && i < std::min(sum->size(), addend.size()); ++i) {
    if (auto* scale = std::get_if<transform::Scale>(&(*sum)[i])) {
      scale->x += scale->form != transform::Form::y ? times : 0;
      scale->y += scale->form != transform::Form::x ? times : 0;
    }
  }
  return style::make_optional_value(std::move(sum));
}

}  // namespace

std::optional<Value> sum_of(const Value& base, const Value& addend, double times) {
  if (const auto* list = value_if<transform::List>(base)) {
    return sum_of_transforms(*list, addend.as<transform::List>(), times);
  }
  return base.type().accumulate(base, addend, times);
}

std::optional<Value> zero_like(const Value& like) {
  return sum_of(like, like, -1);
}

std::optional<Value> blend_of(const Value& from, const Value& to, double progress) {
  // CSS has rules of its own for these two keywords.
  if (value_if<style::Visibility>(from) != nullptr || value_if<style::Display>(from) != nullptr) {
    return std::nullopt;
  }
  return from.type().interpolate(from, to, progress);
}

std::optional<double> distance_between(const Value& from, const Value& to) {
  const std::optional<Coordinates> a = coordinates_of(from);
  const std::optional<Coordinates> b = coordinates_of(to);
  return a && b ? std::optional(std::hypot(b->x - a->x, b->y - a->y, b->z - a->z)) : std::nullopt;
}

}  // namespace panto::animation::smil
