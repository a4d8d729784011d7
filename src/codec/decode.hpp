// Reading raster images. The content tells the format; names and media types are not consulted.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "base/bitmap.hpp"
#include "base/image_file.hpp"
#include "base/task.hpp"

namespace panto::codec {

/// Whether the bytes start as one of the formats that are read does. What does not may be SVG.
bool is_raster_image(std::string_view bytes);

/// The first frame, in sRGB, turned as its EXIF orientation says. Spends `Limit::image_pixels`
/// before it allocates. An image that breaks off after its header gives the rows that it has and a
/// warning at `where`, as in browsers; any other damage fails with `bad_image`.
Bitmap decode_image(std::string_view bytes, Task& task, Position where = {});

struct DecodedImage {
  Bitmap pixels;
  /// Null unless the bytes are such a file.
  std::shared_ptr<const ImageFile> file;
};

/// The same, for a caller that may want to pass the file on.
DecodedImage decode_keeping_file(std::string bytes, Task& task, Position where = {});

}  // namespace panto::codec
