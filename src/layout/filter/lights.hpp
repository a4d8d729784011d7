#pragma once

#include "layout/filter/primitive_reader.hpp"
#include "scene/filter.hpp"

namespace panto::layout {

/// A lighting primitive and its light source. Without one the result is transparent.
scene::FilterOperation read_lighting(const PrimitiveReader& in, scene::fe::Reflection reflection);

}  // namespace panto::layout
