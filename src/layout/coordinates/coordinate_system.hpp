// Elements where they stand in their document, reached from the root without drawing it.
#pragma once

#include <optional>
#include <unordered_map>

#include "layout/coordinates/viewport.hpp"

namespace panto::layout {

struct CoordinateSystem {
  /// The element with the scope that its ancestors give it.
  StyledElement styled;
  /// For an `svg` element.
  std::optional<Viewport> viewport;
  const CoordinateSystem* parent = nullptr;
};

class CoordinateSystems {
 public:
  /// `root_state.viewport` is the size of the root's box.
  CoordinateSystems(Context& context, const InheritedState& root_state)
      : context_(context), root_state_(root_state) {}

  /// Lives as long as the lineage.
  const CoordinateSystem& of(const dom::Element& element);

 private:
  Context& context_;
  InheritedState root_state_;
  std::unordered_map<const dom::Element*, CoordinateSystem> links_;
};

/// Like `lay_out_content`, but a part of a text gives its own glyphs.
Content lay_out_in_place(Context& context, const CoordinateSystem& link);

/// The element's CTM as if no transform depended on a bounding box, and outside any instance.
Matrix rough_host_from_user(Context& context, const dom::Element& element);

}  // namespace panto::layout
