// libavif, loaded when a file first needs it. With the codecs that it needs in turn it takes longer
// to load than most pictures take to draw.
#pragma once

#include <avif/avif.h>

namespace panto::codec {

struct Libavif {
  decltype(&avifDecoderCreate) create_decoder;
  decltype(&avifDecoderDestroy) destroy_decoder;
  decltype(&avifDecoderSetIOMemory) set_memory;
  decltype(&avifDecoderParse) parse;
  decltype(&avifDecoderNextImage) next_image;
  decltype(&avifRGBImageSetDefaults) set_rgb_defaults;
  decltype(&avifImageYUVToRGB) yuv_to_rgb;
  decltype(&avifResultToString) describe;
};

/// Fails with `unsupported` where the library is not installed.
const Libavif& libavif();

}  // namespace panto::codec
