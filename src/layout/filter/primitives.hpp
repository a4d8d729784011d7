// The attributes that are each primitive's own (Filter Effects Level 1, section 9).
#pragma once

#include "layout/filter/functions.hpp"
#include "layout/filter/primitive_reader.hpp"

namespace panto::layout {

/// For any primitive but feDropShadow and feImage. One in error gives a transparent flood.
scene::FilterOperation read_operation(const PrimitiveReader& in);

DropShadow read_drop_shadow(const PrimitiveReader& in);

/// A lighting primitive and its light source. Without one the result is transparent.
scene::FilterOperation read_lighting(const PrimitiveReader& in, scene::fe::Reflection reflection);

/// feComponentTransfer and its children (Filter Effects Level 1, section 9.7).
scene::fe::ComponentTransfer read_component_transfer(const PrimitiveReader& in);

}  // namespace panto::layout
