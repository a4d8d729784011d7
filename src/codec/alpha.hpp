// Between premultiplied pixels and the straight alpha of image files.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "base/bitmap.hpp"

namespace panto::codec {

/// For one pixel, or a vector of them.
template <class Pixels>
Pixels with_red_and_blue_swapped(Pixels pixels) {
  return (pixels & 0xff00ff00) | (pixels >> 16 & 0xff) | (pixels & 0xff) << 16;
}

/// The functions that write bytes may overrun their row by this many.
inline constexpr std::size_t row_slack = 32;

/// Writes R, G, B and A for each pixel. Premultiplying those gives the same pixels back.
void write_rgba(std::span<const Pixel> pixels, std::uint8_t* bytes);
/// Writes R, G and B for each pixel, which is opaque.
void write_rgb(std::span<const Pixel> pixels, std::uint8_t* bytes);

/// For pixels that hold straight alpha in the layout of `Pixel`.
void premultiply(std::span<Pixel> pixels);
/// The inverse of `premultiply`.
void unpremultiply(std::span<Pixel> pixels);

bool is_opaque(ConstBitmapView picture);

}  // namespace panto::codec
