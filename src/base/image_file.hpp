// Raster images as they are stored, for the vector formats that can hold them so.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "panto/geometry.hpp"

namespace panto {

/// A whole file of a kind that every reader decodes alike: a Huffman-coded JPEG of grey or YCbCr,
/// or an upright sRGB PNG, which is cut down to the chunks that make its pixels.
struct ImageFile {
  enum class Format { jpeg, png };

  Format format = Format::jpeg;
  std::string bytes;
  /// As stored, before it is turned upright.
  int width = 0;
  int height = 0;
  /// Of a JPEG: whether it has one component, the turn that its EXIF orientation asks for, in
  /// pixels, and its RGB profile if it has one.
  bool is_gray = false;
  Matrix upright_from_stored;
  std::string icc_profile;
};

struct PngChunk {
  std::string_view type;
  std::string_view data;
  /// With its length and checksum.
  std::string_view whole;
};

/// The chunks that follow the signature, as far as they are whole.
std::vector<PngChunk> png_chunks(std::string_view file);

}  // namespace panto
