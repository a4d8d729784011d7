#pragma once

#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "paint/vector_surface.hpp"
#include "paint/view.hpp"

namespace panto::paint {

/// Spends from Limit::paint_work for all that a VectorPainter would rasterise of a page of `area`.
void charge_page(const scene::Node& root, const Matrix& device_from_parent,
                 const PaintContext& context, const PixelBox& area, const VectorSurface& surface,
                 Job& job);

/// For a format without transparency, which learns what it must flatten only by drawing the whole
/// page. Fails now if flattening what is plainly translucent would pass Limit::paint_work.
void require_affordable_flattening(const scene::Scene& scene, const OutputView& view,
                                   const PixelBox& page, Task& task);

}  // namespace panto::paint
