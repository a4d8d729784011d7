// Between our pixels and the formats that callers use.
#pragma once

#include "base/bitmap.hpp"
#include "panto/output.hpp"

namespace panto::api {

/// The same buffer with its stride filled in. Fails unless its bytes hold all of its rows.
PixelBuffer checked_buffer(PixelBuffer buffer);

/// Transparent, with a buffer that views it.
Image blank_image(int width, int height);
PixelBuffer buffer_of(Image& image);

/// Writes full-width rows into a checked buffer, from its row `top` down.
void export_rows(ConstBitmapView rows, const PixelBuffer& buffer, int top);

/// Fails if the image's size and its bytes disagree.
void check_image(const Image& image);
/// Checks it first.
Bitmap import_image(const Image& image);

}  // namespace panto::api
