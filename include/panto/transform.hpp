// The mathematics of CSS Transforms Level 1. None of it needs a document.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "panto/export.h"
#include "panto/geometry.hpp"
#include "panto/result.hpp"

namespace panto {

enum class TransformGrammar {
  attribute,  ///< `translate(10 20) rotate(45 5 5)`
  property,   ///< `translate(10px, 50%) rotate(0.125turn)`
};

/// One function of a transform list. It keeps its kind and its arguments, which a matrix does not.
/// Angles are in degrees, clockwise.
class PANTO_API Transform {
 public:
  static Transform from_matrix(const Matrix& matrix);
  static Transform translate(double x, double y);
  static Transform scale(double x, double y);
  static Transform rotate(double angle, Point center = {});
  static Transform skew_x(double angle);
  static Transform skew_y(double angle);

  /// As CSS spells it: "matrix", "translate", "skewX", "rotate3d" and so on.
  std::string_view name() const;
  /// Of a rotation or a skew along one axis; 0 for other functions.
  double angle() const;
  /// Percentages are of `reference_box`. A 3D function is flattened.
  Matrix matrix(Size reference_box = {}) const;

  bool operator==(const Transform& other) const;

 private:
  friend struct Access;
  struct Function;
  explicit Transform(std::shared_ptr<const Function> function);

  std::shared_ptr<const Function> function_;
};

/// The first function is the outermost. An empty list is `none`.
using TransformList = std::vector<Transform>;

PANTO_API Result<TransformList> parse_transform(std::string_view text, TransformGrammar grammar);
PANTO_API Result<std::string> serialize(const TransformList& list, TransformGrammar grammar);
PANTO_API Result<Matrix> to_matrix(const TransformList& list, Size reference_box = {});

/// The two ways of taking a matrix apart, which give different matrices between two others.
enum class Decomposition {
  browser,  ///< What is left after rotation and scale is one shear.
  level_1,  ///< What is left is a 2x2 matrix, as in section 13.2 of the specification.
};

/// Stands for translate * remainder * rotate * scale by `level_1`, and for
/// translate * rotate * remainder * scale by `browser`.
struct MatrixParts {
  Decomposition method = Decomposition::browser;
  Point translate{};
  double angle = 0;
  Point scale{1, 1};
  Matrix remainder{};
};

/// Empty where the matrix is singular.
PANTO_API std::optional<MatrixParts> decompose(const Matrix& matrix,
                                               Decomposition method = Decomposition::browser);
PANTO_API Matrix recompose(const MatrixParts& parts);

/// `progress` is 0 at `from` and 1 at `to`, and may lie outside that range. Singular matrices have
/// nothing between them, so there the value jumps halfway.
PANTO_API Matrix interpolate(const Matrix& from, const Matrix& to, double progress,
                             Decomposition method = Decomposition::browser);
/// Function by function as far as the lists agree, and the rest as matrices.
PANTO_API Result<TransformList> interpolate(const TransformList& from, const TransformList& to,
                                            double progress,
                                            Decomposition method = Decomposition::browser);

}  // namespace panto
