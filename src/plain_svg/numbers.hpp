// Numbers, matrices and colours, as short as their precision allows.
#pragma once

#include <string>

#include "geometry/box.hpp"
#include "panto/color.hpp"

namespace panto::plain_svg {

/// How finely the lengths of one space are written.
class Precision {
 public:
  /// Rounding moves a number by at most half of `step`.
  explicit Precision(double step);
  /// Keeps at least so many digits of a number of this size.
  static Precision of_digits(int digits, double size);

  double step() const { return step_; }
  Precision finer(double times) const { return Precision(step_ / times); }
  Precision finest_with(const Precision& other) const;
  /// For the space that `this_from_inner` starts from.
  Precision within(const Matrix& this_from_inner) const;

  /// Finite, whatever `value` is.
  double round(double value) const;
  Point round(Point point) const { return {round(point.x), round(point.y)}; }
  std::string text(double value) const;

  /// Whether both round alike.
  bool operator==(const Precision& other) const { return steps_per_unit_ == other.steps_per_unit_; }

 private:
  double step_;
  /// A power of ten.
  double steps_per_unit_;
};

/// For a number whose error is multiplied, or that is no length.
std::string significant_text(double value, int digits = 6);
/// For an opacity.
std::string fraction_text(double value);
/// Without its alpha.
std::string color_text(const Color& color);

/// Empty for the identity. `precision` is the outer space's, and holds for all of `outer_box`.
std::string transform_text(const Matrix& outer_from_inner, const Precision& precision,
                           const Box& outer_box);

}  // namespace panto::plain_svg
