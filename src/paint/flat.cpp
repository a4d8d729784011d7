#include "paint/flat.hpp"

#include <algorithm>

#include "filter/blend.hpp"
#include "paint/compositor.hpp"

namespace panto::paint {
namespace {

constexpr Alpha opaque_level = 255;

struct ColorSource {
  Pixel color;

  void start_row(int /*y*/) {}
  Samples at(int /*x*/) const { return Samples{} + color; }
  bool is_opaque() const { return alpha_of(color) == opaque_level; }
};

struct LayerSource {
  ConstBitmapView pixels;
  PixelBox box;
  Alpha opacity;
  const Pixel* row = nullptr;

  void start_row(int y) { row = pixels.row(y - box.top).data(); }
  Samples at(int x) const {
    const auto samples = simd::load<Samples>(row + (x - box.left));
    return opacity == opaque_level ? samples : scaled(samples, Words{} + opacity);
  }
  static bool is_opaque() { return false; }
};

}  // namespace

Alpha to_level(float fraction) {
  return fraction > 0 ? static_cast<Alpha>(std::min(fraction * opaque_level + 0.5F, 255.0F)) : 0;
}

Pixel to_pixel(const Color& color, float opacity) {
  const unsigned alpha = to_level(color.alpha * opacity);
  const auto premultiplied = [alpha](float channel) {
    return (to_level(channel) * alpha + opaque_level / 2) / opaque_level;
  };
  return pack_pixel(premultiplied(color.red), premultiplied(color.green), premultiplied(color.blue),
                    alpha);
}

void draw_color(Pixel color, const Coverage& coverage, const Canvas& canvas) {
  if (color != 0) {
    composite(ColorSource{color}, coverage, canvas);
  }
}

void draw_layer(const Plane<Pixel>& layer, float opacity, const Coverage& coverage,
                const Canvas& canvas) {
  composite(LayerSource{layer.view(), layer.box(), to_level(opacity)}, coverage, canvas);
}

void blend_layer(const Plane<Pixel>& layer, BlendMode mode, const Canvas& canvas) {
  const PixelBox& box = layer.box();
  for (int y = box.top; y < box.bottom; ++y) {
    filter::blend_row(canvas.part(box).pixels.row(y - box.top), layer.row(y), mode);
  }
}

}  // namespace panto::paint
