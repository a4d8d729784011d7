// Making scene paints whose matrices can be inverted.
#pragma once

#include "scene/paint.hpp"

namespace panto::layout {

/// Transparent if the gradient's matrix is singular.
scene::PaintSource checked_paint(scene::Gradient gradient);

/// Transparent if the pattern has no content or its matrix is singular.
scene::PaintSource checked_paint(scene::Pattern pattern);

/// The same paint for a shape whose own space is not the user space, such as a shared glyph.
scene::Paint in_space(scene::Paint paint, const Matrix& shape_from_user);

}  // namespace panto::layout
