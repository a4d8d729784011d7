// The CTMs of elements where they stand in their document (SVG 2, section 8.5). Laying out works
// from the leaves up and needs few of them, so they are found by a walk of their own.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "layout/coordinates/box_placement.hpp"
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
  /// For an element with a CSS box within a `foreignObject`, in place of `transform`.
  const BoxPlacement* box = nullptr;

  /// From the corner of the parent element's border box to that of this one's.
  Point box_offset() const;
  /// To host space, or with `outermost` to the space of that ancestor's parent. Depth is dropped
  /// wherever an element is flattened into its parent.
  transform::Matrix3d ctm(const dom::Element* outermost = nullptr) const;
};

class CoordinateSystems {
 public:
  using Measure = std::function<BoundingBoxes(const StyledElement&)>;
  using PlaceBoxes = std::function<BoxPlacements(const StyledElement& foreign_object)>;

  /// Without `measure`, a transform that depends on a bounding box sees an empty one. Without
  /// `place_boxes`, HTML elements lie where their `foreignObject` does.
  explicit CoordinateSystems(StyledElement root, Measure measure = {}, PlaceBoxes place_boxes = {})
      : root_(std::move(root)),
        measure_(std::move(measure)),
        place_boxes_(std::move(place_boxes)) {}

  /// Lives as long as this object.
  const CoordinateSystem& of(const dom::Element& element);

 private:
  CoordinateSystem establish(const dom::Element& element);
  const BoxPlacement* box_of(const dom::Element& element, const CoordinateSystem& parent);

  StyledElement root_;
  Measure measure_;
  PlaceBoxes place_boxes_;
  BoxPlacements boxes_;
  /// The `foreignObject` elements whose boxes are among those.
  std::unordered_set<const dom::Element*> placed_;
  std::unordered_map<const dom::Element*, CoordinateSystem> systems_;
};

/// The matrix itself where it has no perspective, and else the one that is right at the origin.
Matrix affine_ctm(const transform::Matrix3d& ctm);

/// How many ancestors it has.
std::size_t depth_of(const dom::Element& element);

/// The element's CTM without laying anything out, and as if outside any instance. It takes time
/// for each ancestor, which the caller charges.
Matrix estimate_ctm(const SampledElement& sampled);

}  // namespace panto::layout
