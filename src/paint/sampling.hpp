// Pixels seen through a matrix.
#pragma once

#include <cstdint>

#include "base/bitmap.hpp"
#include "paint/canvas.hpp"
#include "paint/coverage.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// What lies beyond a texture's edges: nothing, the nearest edge, or the texture again.
enum class TileMode : std::uint8_t { decal, clamp, repeat };

struct Texture {
  ConstBitmapView pixels;
  Matrix device_from_texture;
  scene::Sampling sampling = scene::Sampling::smooth;
  TileMode tile_mode = TileMode::clamp;
};

/// Smooth sampling is bilinear, which is right for textures no finer than the device.
void draw_texture(const Texture& texture, float opacity, const Coverage& coverage,
                  const Canvas& canvas);

}  // namespace panto::paint
