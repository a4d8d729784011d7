// The room that the floats of one block formatting context take (CSS 2, section 9.5).
#pragma once

#include <limits>
#include <map>
#include <optional>

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// A stretch from left to right.
struct Band {
  double left = 0;
  double right = 0;

  double width() const { return right - left; }
  /// At either end.
  bool is_wider_than(const Band& other) const { return left < other.left || right > other.right; }
};

/// Either side, both or neither.
struct FloatSides {
  bool left = false;
  bool right = false;

  bool intersects(FloatSides other) const { return (left && other.left) || (right && other.right); }
};

/// What `float` and `clear` come to for a box in `container`, whose direction they may follow.
Side floated_side(const CssBox& box, const CssBox& container);
FloatSides cleared_sides(const CssBox& box, const CssBox& container);

/// A float that needs a place.
struct FloatRequest {
  /// Of its margin box.
  Size size;
  Side side = Side::left;
  FloatSides clear;
  /// Its containing block.
  Band container;
};

/// Only the outline of each side's floats is kept, so that a question costs time in proportion to
/// the steps of the outline that it passes. Those are charged to the budget.
class Exclusions {
 public:
  Exclusions(Budget& budget, Position where) : budget_(budget), where_(where) {}

  /// What floats leave of `container`, all the way from `top` down through `height`.
  Band room(Band container, double top, double height) const;
  /// The nearest place below `y` where the room changes.
  std::optional<double> next_edge(double y) const;
  /// The bottom of the lowest float on those sides, or minus infinity.
  double bottom(FloatSides sides) const;
  /// No float may start above an earlier one.
  double last_top() const { return last_top_; }

  /// Adds a float no higher than `top`, and gives the corner of its margin box (section 9.5.1).
  Point place(const FloatRequest& request, double top);

  /// A copy that knows nothing of what lies above `y`.
  Exclusions below(double y) const;

 private:
  static constexpr double nowhere = -std::numeric_limits<double>::infinity();

  /// How far one side's floats reach inwards. On the right, that is x negated.
  struct Outline {
    /// From each key down to the next.
    std::map<double, double> steps{{nowhere, nowhere}};
    double bottom = nowhere;
  };

  double reach(const Outline& outline, double top, double height) const;
  void extend(Outline& outline, double top, double bottom, double reach);

  Budget& budget_;
  Position where_;
  Outline left_;
  Outline right_;
  double last_top_ = nowhere;
};

}  // namespace panto::layout
