#pragma once

#include <optional>
#include <string>

#include "base/bitmap.hpp"
#include "codec/deflate.hpp"
#include "codec/scanlines.hpp"
#include "panto/output.hpp"

namespace panto::codec {

struct CompressedBand {
  int height = 0;
  ColorType channels = ColorType::rgba;
  std::string data;
  Adler32 checksum;
};

/// How many rows of a large picture to compress at once, so that it takes little time and memory.
int rows_at_once(int width, Compression compression);

/// Filters and deflates rows of a PNG. It holds one thread's working memory.
class BandCompressor {
 public:
  explicit BandCompressor(Compression compression) : compression_(compression) {}

  CompressedBand compress(ConstBitmapView rows, ColorType channels, StreamEnd end);
  /// A whole stream, from scanlines that are already made.
  CompressedBand compress(Bytes scanlines);

 private:
  CompressedBand compress_quickly(ConstBitmapView rows, ColorType channels, StreamEnd end);
  CompressedBand compress_thoroughly(std::optional<RowFilter> filter, ConstBitmapView rows,
                                     ColorType channels, StreamEnd end);

  Compression compression_;
  ScanlineMaker scanlines_;
  QuickDeflater quick_;
  ThoroughDeflater thorough_;
};

}  // namespace panto::codec
