// The max-content width of floats that stand side by side.
#pragma once

#include <algorithm>

#include "layout/formatting/exclusions.hpp"

namespace panto::layout {

class FloatRow {
 public:
  double left() const { return left_; }
  double right() const { return right_; }
  double width() const { return left_ + right_; }

  void add(Side side, double outer_width) {
    (side == Side::left ? left_ : right_) += std::max(0.0, outer_width);
  }
  void clear(FloatSides sides) {
    left_ = sides.left ? 0 : left_;
    right_ = sides.right ? 0 : right_;
  }

 private:
  double left_ = 0;
  double right_ = 0;
};

}  // namespace panto::layout
