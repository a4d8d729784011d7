// The `filter` property.
#pragma once

#include <memory>
#include <vector>

#include "layout/core/context.hpp"
#include "scene/filter.hpp"

namespace panto::layout {

/// The element's filters in its user space. One that hides the element has no primitives.
std::vector<std::shared_ptr<const scene::Filter>> filters_of(Context& context,
                                                             const StyledElement& styled,
                                                             const Content& content);

}  // namespace panto::layout
