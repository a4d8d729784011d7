// Clips to stencils.
#pragma once

#include <span>

#include "paint/coverage.hpp"
#include "paint/rasterizer.hpp"
#include "scene/effects.hpp"

namespace panto::paint {

/// Narrows the stencil to the path. `content` holds all that will be drawn through it: a
/// rectangle around that costs nothing.
void clip_to(const StyledPath& styled, const Box& content, Rasterizer& rasterizer, Task& task,
             Stencil& stencil);

/// The same for each of the clips.
void apply_clips(std::span<const scene::Clip> clips, const Matrix& device_from_node,
                 const Box& content, Rasterizer& rasterizer, Task& task, Stencil& stencil);

}  // namespace panto::paint
