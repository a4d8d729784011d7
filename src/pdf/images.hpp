// Image XObjects (8.9). Each fills the unit square, with its first row at y = 1.
#pragma once

#include <optional>

#include "base/image_file.hpp"
#include "base/task.hpp"
#include "pdf/ink.hpp"
#include "pdf/objects.hpp"
#include "scene/node.hpp"

namespace panto::pdf {

/// Without loss. There is at least one pixel.
Object add_pixels(ConstBitmapView pixels, scene::Sampling sampling, Ink ink, ObjectWriter& objects,
                  Task& task);

/// The file's own compressed data, not yet turned upright. Nothing for a PNG that is interlaced, is
/// not opaque or has 16 bits, which a PDF cannot hold as it is.
std::optional<Object> add_image_file(const ImageFile& file, scene::Sampling sampling,
                                     ObjectWriter& objects, Task& task);

}  // namespace panto::pdf
