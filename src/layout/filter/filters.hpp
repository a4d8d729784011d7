// The `filter` property.
#pragma once

#include <memory>
#include <vector>

#include "layout/resources/resources.hpp"
#include "scene/filter.hpp"

namespace panto::layout {

/// The element's filters in its user space. One that hides the element has no primitives.
std::vector<std::shared_ptr<const scene::Filter>> filters_of(Resources& resources,
                                                             const StyledElement& styled,
                                                             const Content& content);

}  // namespace panto::layout
