#pragma once

#include <memory>

#include "codec/image_writer.hpp"

namespace panto::codec {

/// Writes a baseline JPEG of the picture as it looks over white.
std::unique_ptr<ImageWriter> make_jpeg_writer(const ImageOptions& options, ByteSink sink,
                                              const Task& task);

}  // namespace panto::codec
