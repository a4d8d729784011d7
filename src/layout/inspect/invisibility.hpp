#pragma once

#include <string>

#include "layout/coordinates/coordinate_system.hpp"
#include "layout/inspect/inspect.hpp"

namespace panto::layout {

/// The outermost reason why an element leaves no mark on `canvas`, in words; empty if there is
/// none. `content` is the element's own, and `placement` has its matrices and boxes.
std::string why_not_drawn(Context& context, const CoordinateSystem& link, const Content& content,
                          const InspectedElement& placement, const Box& canvas);

}  // namespace panto::layout
