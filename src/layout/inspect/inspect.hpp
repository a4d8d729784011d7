// Where elements end up, and why.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "geometry/box.hpp"
#include "layout/core/main_document.hpp"
#include "layout/core/view.hpp"
#include "style/properties/computed_style.hpp"

namespace panto::layout {

class ViewLayout;

/// One factor of a CTM.
struct CtmFactor {
  /// Such as "viewBox 0 0 24 24" or "rotate(45deg)".
  std::string description;
  const dom::Element* element = nullptr;
  Matrix matrix;
};

struct InspectedElement {
  style::ComputedStyle style;
  /// From the element's user space to the scene's host space.
  Matrix host_from_user;
  /// The factors of that matrix, the outermost first.
  std::vector<CtmFactor> factors;
  /// With depth and perspective. Under perspective, `host_from_user` is right only at the origin.
  transform::Matrix3d host_from_user_3d;
  /// In user space; empty for an element without geometry.
  Box fill_box;
  Box stroke_box;
  /// Tight around the element's stroked geometry, in host space.
  Box host_box;
  /// The `transform` property alone, with percentages resolved; nothing for `none`.
  std::optional<Matrix> transform;
  Point transform_origin;
  /// Empty if it is drawn.
  std::string why_not_drawn;
};

struct Inspection {
  /// The size that `lay_out` gives the scene for the same view.
  Size size;
  /// One for each element asked about.
  std::vector<InspectedElement> elements;
  /// The elements' styles point into it. It must not outlive the task.
  std::shared_ptr<const ViewLayout> layout;
};

Inspection inspect(const MainDocument& document, const View& view,
                   std::span<const dom::Element* const> elements, Task& task);

}  // namespace panto::layout
