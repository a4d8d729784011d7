// An element as layout meets it, and what laying it out gives.
#pragma once

#include <optional>

#include "dom/element.hpp"
#include "scene/node.hpp"
#include "style/properties/computed_style.hpp"

namespace panto::layout {

using panto::operator*;
using panto::united;

class ContextPaints;

/// What an element takes from those around it, besides inherited properties.
struct InheritedState {
  /// What percentages refer to: the nearest viewBox, or else viewport.
  Size viewport;
  /// Within an instance, the element that the innermost `use` refers to.
  const dom::Element* instance_root = nullptr;
  /// That `use`'s own size, which overrides the size of an `svg` or `symbol` at the root.
  std::optional<double> instance_width;
  std::optional<double> instance_height;
  /// What `context-fill` and `context-stroke` stand for; null outside instances and markers.
  ContextPaints* context_paints = nullptr;
  /// The ancestors' `text-decoration-line`, which is not inherited but reaches all text within.
  style::KeywordSet<style::DecorationLine> decorations;
  /// Inside a `clipPath` only outlines count: every shape is filled, under its `clip-rule`, and
  /// none is stroked. Text there has no shadows or decorations and no colour glyphs.
  bool is_clip = false;
  /// Whether someone will read `stroke_box`, which is dear to work out.
  bool measures_strokes = false;

  bool operator==(const InheritedState&) const = default;
};

struct StyledElement {
  const dom::Element& element;
  style::ComputedStyle style;
  InheritedState inherited;
};

/// SVG 2's bounding boxes (section 8.10). Hidden geometry counts; clips and filters do not.
struct BoundingBoxes {
  Box fill;
  /// Only where the scope `measures_strokes`.
  Box stroke;
};

inline BoundingBoxes operator*(const Matrix& matrix, const BoundingBoxes& boxes) {
  return {matrix * boxes.fill, matrix * boxes.stroke};
}

inline BoundingBoxes united(const BoundingBoxes& one, const BoundingBoxes& other) {
  return {united(one.fill, other.fill), united(one.stroke, other.stroke)};
}

/// What an element draws in its own user space, before its transform and effects.
struct Content {
  std::optional<scene::Node> node;
  BoundingBoxes boxes;
};

/// An element that is ready for its parent, in whose space the boxes are.
struct RenderedElement {
  /// Null where it paints nothing.
  scene::NodePtr node;
  BoundingBoxes boxes;
};

}  // namespace panto::layout
