// The CTMs of elements where they stand in their document (SVG 2, section 8.5). Laying out works
// from the leaves up and needs few of them, so they are found by a walk of their own.
#pragma once

#include <functional>
#include <optional>
#include <unordered_map>
#include <utility>

#include "layout/coordinates/transforms.hpp"
#include "layout/coordinates/viewport.hpp"

namespace panto::layout {

/// The user coordinate system that an element establishes.
struct CoordinateSystem {
  StyledElement styled;
  const CoordinateSystem* parent = nullptr;
  TransformFactors transform;
  /// For an `svg` element, whose user space is inside its `viewBox`.
  std::optional<Viewport> viewport;

  /// To host space, or with `outermost` to the space of that ancestor's parent.
  Matrix ctm(const dom::Element* outermost = nullptr) const;
};

class CoordinateSystems {
 public:
  using Measure = std::function<BoundingBoxes(const StyledElement&)>;

  /// Without `measure`, a transform that depends on a bounding box sees an empty one.
  explicit CoordinateSystems(StyledElement root, Measure measure = {})
      : root_(std::move(root)), measure_(std::move(measure)) {}

  /// Lives as long as this object.
  const CoordinateSystem& of(const dom::Element& element);

 private:
  CoordinateSystem establish(const dom::Element& element);

  StyledElement root_;
  Measure measure_;
  std::unordered_map<const dom::Element*, CoordinateSystem> systems_;
};

/// The element's CTM without laying anything out, and as if outside any instance.
Matrix estimate_ctm(const SampledElement& sampled);

}  // namespace panto::layout
