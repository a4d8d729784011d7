#pragma once

#include "layout/filter/primitive_reader.hpp"
#include "scene/filter.hpp"

namespace panto::layout {

/// feComponentTransfer and its children (Filter Effects Level 1, section 9.7).
scene::fe::ComponentTransfer read_component_transfer(const PrimitiveReader& in);

}  // namespace panto::layout
