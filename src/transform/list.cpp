// From functions to matrices (section 14).

#include "transform/list.hpp"

#include <algorithm>
#include <utility>

#include "base/overloaded.hpp"
#include "geometry/matrix.hpp"
#include "transform/interpolation.hpp"

namespace panto::transform {
namespace {

Matrix3d resolve_blend(const DeferredBlend& blend, Size box) {
  const Matrix3d from = to_matrix_for_blending(blend.from, box);
  const Matrix3d to = to_matrix_for_blending(blend.to, box);
  if (blend.kind == DeferredBlend::Kind::accumulation) {
    return accumulate(from, to, blend.amount).value_or(to);
  }
  return interpolate(from, to, blend.amount, blend.method).value_or(blend.amount < 0.5 ? from : to);
}

Point offset_of(const Translate& translate, Size box) {
  return {translate.x.resolve(box.width), translate.y.resolve(box.height)};
}

}  // namespace

Matrix3d to_matrix3d(const Function& function, Size box) {
  return std::visit(
      Overloaded{
          [&](const Translate& translate) {
            const Point offset = offset_of(translate, box);
            return translation3d({offset.x, offset.y, translate.z});
          },
          [](const Scale& scale) {
            return scaling3d({scale.x, scale.y, scale.z});
          },
          [](const Rotate& rotate) { return rotation3d(rotate.axis, rotate.degrees); },
          [](const Perspective& perspective) {
            return perspective.distance ? perspective3d(*perspective.distance) : Matrix3d();
          },
          [](const Shared<Matrix3d>& matrix) { return *matrix.value; },
          [&](const Shared<DeferredBlend>& blend) { return resolve_blend(*blend.value, box); },
          [&](const auto& /*always_planar*/) { return to_3d(to_matrix(function, box)); }},
      function);
}

Matrix3d to_matrix3d(const List& list, Size box) {
  Matrix3d product;
  for (const Function& function : list) {
    product = product * to_matrix3d(function, box);
  }
  return product;
}

Matrix to_matrix(const Function& function, Size box) {
  return std::visit(
      Overloaded{[](const Matrix& matrix) { return matrix; },
                 [&](const Translate& translate) { return translation(offset_of(translate, box)); },
                 [](const Scale& scale) { return scaling(scale.x, scale.y); },
                 [](const RotateAbout& rotate) {
                   return translation(rotate.center) * rotation(rotate.degrees) *
                          translation(-rotate.center);
                 },
                 [](const Skew& skew) { return skewing(skew.x_degrees, skew.y_degrees); },
                 [&](const auto& /*spatial*/) { return flatten(to_matrix3d(function, box)); }},
      function);
}

Matrix to_matrix(const List& list, Size box) {
  if (!is_planar(list)) {
    return flatten(to_matrix3d(list, box));
  }
  Matrix product;
  for (const Function& function : list) {
    product = product * to_matrix(function, box);
  }
  return product;
}

// As in Chromium, which moves and scales a matrix in place. A product adds zeros to the entry that
// the angle is read from, and so makes every half turn a clockwise one.
Matrix3d to_matrix_for_blending(const List& list, Size box) {
  if (!is_planar(list)) {
    return to_matrix3d(list, box);
  }
  Matrix product;
  for (const Function& function : list) {
    const Matrix factor = to_matrix(function, box);
    const Matrix before = std::exchange(product, product * factor);
    if (std::holds_alternative<Translate>(function) || std::holds_alternative<Scale>(function)) {
      product.b = is_axis_aligned(before) && factor.a < 0 ? 0 : before.b * factor.a;
    }
  }
  return to_3d(product);
}

bool is_planar(const Function& function) {
  return std::visit(
      Overloaded{[](const Translate& translate) { return translate.z == 0; },
                 [](const Scale& scale) { return scale.z == 1; },
                 [](const Rotate& rotate) { return rotate.axis.x == 0 && rotate.axis.y == 0; },
                 [](const Perspective& perspective) { return !perspective.distance; },
                 [](const Shared<Matrix3d>& matrix) { return is_planar(*matrix.value); },
                 [](const Shared<DeferredBlend>& blend) {
                   return is_planar(blend.value->from) && is_planar(blend.value->to);
                 },
                 [](const auto& /*always_planar*/) { return true; }},
      function);
}

bool is_planar(const List& list) {
  return std::ranges::all_of(list, [](const Function& function) { return is_planar(function); });
}

bool has_percentage(const Function& function) {
  if (const auto* translate = std::get_if<Translate>(&function)) {
    return translate->x.has_percentage() || translate->y.has_percentage();
  }
  return std::holds_alternative<Shared<DeferredBlend>>(function);
}

bool has_percentage(const List& list) {
  return std::ranges::any_of(list,
                             [](const Function& function) { return has_percentage(function); });
}

}  // namespace panto::transform
