#pragma once

#include <string>

#include "codec/image_writer.hpp"

namespace panto::codec {

/// A whole file, of the picture's own size. It is lossless unless `options` give a quality.
std::string encode_webp(Bitmap picture, const ImageOptions& options, const Task& task);

}  // namespace panto::codec
