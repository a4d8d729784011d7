#pragma once

#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "paint/vector_surface.hpp"

namespace panto::paint {

/// Spends from Limit::paint_work for all that a VectorPainter would rasterise of a page of `area`.
void charge_page(const scene::Node& root, const Matrix& device_from_parent,
                 const PaintContext& context, const PixelBox& area, const VectorSurface& surface,
                 Job& job);

}  // namespace panto::paint
