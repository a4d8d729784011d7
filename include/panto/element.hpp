// A document's elements, and what can be learnt about them.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "panto/control.hpp"
#include "panto/export.h"
#include "panto/geometry.hpp"

namespace panto {

/// Names one element for as long as its document lives. The views that it gives last until the
/// document is next edited.
class PANTO_API Element {
 public:
  /// Without a namespace prefix.
  std::string_view tag() const;
  /// Empty where it has none.
  std::string_view id() const;
  /// Of its start tag, counted from 1.
  int line() const;
  std::optional<std::string_view> attribute(std::string_view name) const;
  std::optional<Element> parent() const;

  bool operator==(const Element&) const = default;

 private:
  friend struct Access;
  Element(const void* document, std::size_t index) : document_(document), index_(index) {}

  const void* document_;
  std::size_t index_;
};

/// Where an element lies. The boxes are empty for an element that has no geometry.
struct Geometry {
  /// From the element's user space to the canvas.
  Matrix ctm{};
  /// In user space, without and with the stroke.
  std::optional<Rect> bbox{};
  std::optional<Rect> stroke_bbox{};
  /// On the canvas.
  std::optional<Rect> bounds{};
  /// The `transform` property alone, with percentages resolved; empty for `none`.
  std::optional<Matrix> transform{};
  /// In user space.
  Point transform_origin{};
  Reserved reserved{};
};

/// The same with depth and perspective, which the root and HTML elements can have.
struct Geometry3d {
  /// Under perspective, its `ctm` is right only near the origin of user space.
  Geometry flat{};
  /// From the element's user space to the canvas, column by column as in `matrix3d()`.
  std::array<double, 16> ctm{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
  Reserved reserved{};
};

enum class Origin { user_agent, user, presentation_attribute, author, style_attribute };

/// One declaration that applies to an element.
struct Declaration {
  /// As written, so the name may be a shorthand's.
  std::string name{};
  std::string value{};
  bool important = false;
  Origin origin = Origin::author;
  /// Empty outside a style rule.
  std::string selector{};
  /// Counts ids, classes and types.
  std::array<int, 3> specificity{};
  /// Empty outside `@layer`.
  std::string layer{};
  std::string file{};
  int line = 0;
  int column = 0;
  /// Why it lost or is invalid, in words; empty for the one that won.
  std::string rejection{};
  Reserved reserved{};
};

struct PropertyExplanation {
  std::string name{};
  /// At the time asked for.
  std::string computed_value{};
  /// What the cascade alone gives, where an animation or a transition overrides it.
  std::optional<std::string> value_before_animation{};
  /// The ancestor whose value the element takes, if it inherits one.
  std::optional<Element> inherited_from{};
  /// The element's own, the strongest first, and then the one that won on that ancestor.
  std::vector<Declaration> declarations{};
  Reserved reserved{};
};

/// One factor of a CTM: the output's scale, a viewBox, an origin or a transform function.
struct MatrixStep {
  std::string description{};
  /// The element that brings it in, if one does.
  std::optional<Element> element{};
  Matrix matrix{};
};

struct Explanation {
  std::vector<PropertyExplanation> properties{};
  /// The outermost first. Their product is the CTM.
  std::vector<MatrixStep> steps{};
  /// In words; empty if it is drawn.
  std::string why_not_drawn{};
  Reserved reserved{};
};

}  // namespace panto
