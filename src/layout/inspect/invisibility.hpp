#pragma once

#include <string>

#include "layout/inspect/inspect.hpp"
#include "layout/svg/scene_builder.hpp"

namespace panto::layout {

/// The outermost reason why an element leaves no mark on `canvas`, in words; empty if there is
/// none. `content` is the element's own, and `inspected` has its matrices and boxes.
std::string why_not_drawn(SceneBuilder& builder, const CoordinateSystem& system,
                          const Content& content, const InspectedElement& inspected,
                          const Box& canvas);

}  // namespace panto::layout
