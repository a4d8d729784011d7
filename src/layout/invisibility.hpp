#pragma once

#include <string>

#include "layout/inspect.hpp"
#include "layout/lineage.hpp"

namespace panto::layout {

/// The outermost reason why an element leaves no mark on `canvas`, in words; empty if there is
/// none. `content` is the element's own, and `placement` has its matrices and boxes.
std::string why_not_drawn(Context& context, const Lineage::Link& link, const Content& content,
                          const Placement& placement, const Box& canvas);

}  // namespace panto::layout
