// Between premultiplied pixels and the straight alpha of image files.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "base/bitmap.hpp"

namespace panto::codec {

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
