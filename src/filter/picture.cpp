#include "filter/picture.hpp"

#include <algorithm>
#include <cmath>

namespace panto::filter {
namespace {

void copy_alphas(Alpha* __restrict out, const Pixel* __restrict pixels, int width) {
  for (int x = 0; x < width; ++x) {
    out[x] = static_cast<Alpha>(alpha_of(pixels[x]));
  }
}

}  // namespace

std::uint8_t to_level(float channel) {
  return channel > 0 ? static_cast<std::uint8_t>(std::lround(std::min(channel, 1.0F) * max_level))
                     : 0;
}

const PixelBox& Picture::box() const {
  return stencil() != nullptr ? stencil()->alpha.box() : std::get<Plane<Pixel>>(content).box();
}

Picture cropped(const Picture& picture, const PixelBox& area) {
  return map_plane(picture, [&](const auto& plane) { return plane.cropped(area); });
}

Picture flood(const Color& color, const PixelBox& area, Task& task) {
  return {Stencil{Plane<Alpha>::filled(area, to_level(color.alpha), task),
                  {color.red, color.green, color.blue}}};
}

Plane<Alpha> alpha_plane(const Picture& picture, Task& task) {
  if (const Stencil* stencil = picture.stencil()) {
    return stencil->alpha;
  }
  const auto& pixels = std::get<Plane<Pixel>>(picture.content);
  return make_plane<Alpha>(pixels.box(), Effort::light, task, [&] {
    return [&](Alpha* out, int y) { copy_alphas(out, pixels.row(y), pixels.box().width()); };
  });
}

Plane<Pixel> pixel_plane(const Picture& picture, Task& task) {
  if (picture.stencil() == nullptr) {
    return std::get<Plane<Pixel>>(picture.content);
  }
  return make_plane<Pixel>(picture.box(), Effort::light, task, [&] {
    return [rows = PixelReader(picture, picture.box())](Pixel* out, int y) mutable {
      rows.read_stencil(out, y);
    };
  });
}

Picture silhouette(const Picture& picture, Task& task) {
  return {Stencil{alpha_plane(picture, task), black}, picture.space};
}

PixelReader::PixelReader(const Picture& picture, const PixelBox& area) : width_(area.width()) {
  if (const Stencil* stencil = picture.stencil()) {
    const Tint& tint = stencil->tint;
    alphas_.emplace(stencil->alpha, area);
    tint_ = pack_pixel(to_level(tint.red), to_level(tint.green), to_level(tint.blue), to_level(1));
    tinted_ = scratch_row<Pixel>(width_);
  } else {
    pixels_.emplace(std::get<Plane<Pixel>>(picture.content), area);
  }
}

}  // namespace panto::filter
