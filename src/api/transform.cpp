// The transform mathematics that needs no document.
#include <array>
#include <utility>

#include "api/access.hpp"
#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "transform/decomposition.hpp"
#include "transform/interpolation.hpp"

namespace panto {
namespace {

constexpr double halfway = 0.5;

transform::Decomposition inner_method(Decomposition method) {
  return method == Decomposition::level_1 ? transform::Decomposition::leftover
                                          : transform::Decomposition::shear;
}

/// In the order of `transform::Form`.
using NamesByForm = std::array<std::string_view, 5>;

std::string_view name_in(const NamesByForm& names, transform::Form form) {
  return names.at(static_cast<std::size_t>(form));
}

}  // namespace

Transform Access::wrap(transform::Function function) {
  return Transform(std::make_shared<Transform::Function>(Transform::Function{std::move(function)}));
}

TransformList Access::wrap(const transform::List& list) {
  TransformList wrapped;
  wrapped.reserve(list.size());
  for (const transform::Function& function : list) {
    wrapped.push_back(wrap(function));
  }
  return wrapped;
}

transform::List Access::unwrap(const TransformList& list) {
  transform::List functions;
  for (const Transform& item : list) {
    functions.push_back(unwrap(item));
  }
  return functions;
}

Transform::Transform(std::shared_ptr<const Function> function) : function_(std::move(function)) {}

Transform Transform::from_matrix(const Matrix& matrix) {
  return Access::wrap(transform::Function(matrix));
}

Transform Transform::translate(double x, double y) {
  return Access::wrap(
      transform::Translate{css::Length::from_pixels(x), css::Length::from_pixels(y)});
}

Transform Transform::scale(double x, double y) {
  return Access::wrap(transform::Scale{x, y});
}

Transform Transform::rotate(double angle, Point center) {
  if (center == Point{}) {
    return Access::wrap(transform::Rotate{angle});
  }
  return Access::wrap(transform::RotateAbout{angle, center});
}

Transform Transform::skew_x(double angle) {
  return Access::wrap(transform::Skew{.x_degrees = angle, .form = transform::Form::x});
}

Transform Transform::skew_y(double angle) {
  return Access::wrap(transform::Skew{.y_degrees = angle, .form = transform::Form::y});
}

std::string_view Transform::name() const {
  using Name = std::string_view;
  return std::visit(
      Overloaded{
          [](const Matrix&) -> Name { return "matrix"; },
          [](const transform::Translate& function) {
            return name_in({"translate", "translateX", "translateY", "translateZ", "translate3d"},
                           function.form);
          },
          [](const transform::Scale& function) {
            return name_in({"scale", "scaleX", "scaleY", "scaleZ", "scale3d"}, function.form);
          },
          [](const transform::Rotate& function) {
            return name_in({"rotate", "rotateX", "rotateY", "rotateZ", "rotate3d"}, function.form);
          },
          [](const transform::RotateAbout&) -> Name { return "rotate"; },
          [](const transform::Skew& function) {
            return name_in({"skew", "skewX", "skewY"}, function.form);
          },
          [](const transform::Perspective&) -> Name { return "perspective"; },
          [](const transform::Shared<transform::Matrix3d>&) -> Name { return "matrix3d"; },
          [](const transform::Shared<transform::DeferredBlend>&) -> Name {
            return "transform-mix";
          }},
      function_->value);
}

double Transform::angle() const {
  return std::visit(
      Overloaded{[](const transform::Rotate& function) { return function.degrees; },
                 [](const transform::RotateAbout& function) { return function.degrees; },
                 [](const transform::Skew& function) {
                   return function.form == transform::Form::plane
                              ? 0
                              : function.x_degrees + function.y_degrees;
                 },
                 [](const auto&) { return 0.0; }},
      function_->value);
}

Matrix Transform::matrix(Size reference_box) const {
  return transform::to_matrix(function_->value, reference_box);
}

bool Transform::operator==(const Transform& other) const {
  return function_->value == other.function_->value;
}

Result<TransformList> parse_transform(std::string_view text, TransformGrammar grammar) {
  return api::run([&](api::Call&) {
    const bool is_attribute = grammar == TransformGrammar::attribute;
    const std::optional<transform::List> list =
        is_attribute ? transform::parse_attribute(text) : transform::parse_property(text);
    if (!list) {
      throw Failure(Code::invalid_value, {},
                    concat(quote(text), " is not a value of the transform ",
                           is_attribute ? "attribute" : "property"));
    }
    return Access::wrap(*list);
  });
}

Result<std::string> serialize(const TransformList& list, TransformGrammar grammar) {
  return api::run([&](api::Call&) {
    const transform::List functions = Access::unwrap(list);
    if (grammar == TransformGrammar::property) {
      return transform::serialize(functions);
    }
    if (transform::has_percentage(functions)) {
      api::reject_argument("a transform attribute cannot hold percentages");
    }
    return transform::serialize_attribute(functions);
  });
}

Result<Matrix> to_matrix(const TransformList& list, Size reference_box) {
  return api::run(
      [&](api::Call&) { return transform::to_matrix(Access::unwrap(list), reference_box); });
}

std::optional<MatrixParts> decompose(const Matrix& matrix, Decomposition method) {
  if (method == Decomposition::level_1) {
    if (const auto parts = transform::decompose_with_leftover(matrix)) {
      return MatrixParts{method, parts->translation, parts->degrees, parts->scale, parts->leftover};
    }
  } else if (const auto parts = transform::decompose_with_shear(matrix)) {
    return MatrixParts{method, parts->translation, parts->degrees, parts->scale,
                       Matrix{.c = parts->shear}};
  }
  return std::nullopt;
}

Matrix recompose(const MatrixParts& parts) {
  const Matrix turn = rotation(parts.angle);
  const Matrix middle =
      parts.method == Decomposition::level_1 ? parts.remainder * turn : turn * parts.remainder;
  return translation(parts.translate) * middle * scaling(parts.scale.x, parts.scale.y);
}

Matrix interpolate(const Matrix& from, const Matrix& to, double progress, Decomposition method) {
  return transform::interpolate(from, to, progress, inner_method(method))
      .value_or(progress < halfway ? from : to);
}

Result<TransformList> interpolate(const TransformList& from, const TransformList& to,
                                  double progress, Decomposition method) {
  return api::run([&](api::Call&) {
    const std::optional<transform::List> between = transform::interpolate(
        Access::unwrap(from), Access::unwrap(to), progress, inner_method(method));
    if (!between) {
      return progress < halfway ? from : to;
    }
    return Access::wrap(*between);
  });
}

}  // namespace panto
