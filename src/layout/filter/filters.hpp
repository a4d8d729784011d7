// The `filter` and `backdrop-filter` properties.
#pragma once

#include <memory>
#include <vector>

#include "layout/resources/resources.hpp"
#include "scene/filter.hpp"

namespace panto::layout {

/// In the element's user space. One that hides the element has no primitives.
std::vector<std::shared_ptr<const scene::Filter>> filters_of(Resources& resources,
                                                             const StyledElement& styled,
                                                             const style::FilterList& functions,
                                                             const Content& content);

}  // namespace panto::layout
