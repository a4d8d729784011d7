#include "filter/result.hpp"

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

const PixelBox& FilterResult::box() const {
  return tinted_alpha() != nullptr ? tinted_alpha()->alpha.box()
                                   : std::get<Plane<Pixel>>(content).box();
}

FilterResult cropped(const FilterResult& image, const PixelBox& area) {
  return map_plane(image, [&](const auto& plane) { return plane.cropped(area); });
}

FilterResult flood(const Color& color, const PixelBox& area, Task& task) {
  return {TintedAlpha{Plane<Alpha>::filled(area, to_level(color.alpha), task),
                      {color.red, color.green, color.blue}}};
}

Plane<Alpha> alpha_plane(const FilterResult& image, Task& task) {
  if (const TintedAlpha* tinted = image.tinted_alpha()) {
    return tinted->alpha;
  }
  const auto& pixels = std::get<Plane<Pixel>>(image.content);
  return make_plane<Alpha>(pixels.box(), Effort::light, task, [&] {
    return [&](Alpha* out, int y) { copy_alphas(out, pixels.row(y), pixels.box().width()); };
  });
}

Plane<Pixel> pixel_plane(const FilterResult& image, Task& task) {
  if (image.tinted_alpha() == nullptr) {
    return std::get<Plane<Pixel>>(image.content);
  }
  return make_plane<Pixel>(image.box(), Effort::light, task, [&] {
    return [rows = PixelReader(image, image.box())](Pixel* out, int y) mutable {
      rows.read_tinted(out, y);
    };
  });
}

FilterResult alpha_only(const FilterResult& image, Task& task) {
  return {TintedAlpha{alpha_plane(image, task), black}, image.space};
}

PixelReader::PixelReader(const FilterResult& image, const PixelBox& area) : width_(area.width()) {
  if (const TintedAlpha* tinted = image.tinted_alpha()) {
    const Tint& tint = tinted->tint;
    alphas_.emplace(tinted->alpha, area);
    tint_ = pack_pixel(to_level(tint.red), to_level(tint.green), to_level(tint.blue), to_level(1));
    tinted_ = scratch_row<Pixel>(width_);
  } else {
    pixels_.emplace(std::get<Plane<Pixel>>(image.content), area);
  }
}

}  // namespace panto::filter
