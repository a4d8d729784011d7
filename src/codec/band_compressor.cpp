#include "codec/band_compressor.hpp"

#include <utility>

namespace panto::codec {

CompressedBand BandCompressor::compress(ConstBitmapView rows, Channels channels, StreamEnd end) {
  if (compression_ != Compression::best) {
    return compress_with(choose_filter(rows), rows, channels, end);
  }
  CompressedBand plain = compress_with(RowFilter::none, rows, channels, end);
  CompressedBand adaptive = compress_with(std::nullopt, rows, channels, end);
  return std::move(plain.data.size() <= adaptive.data.size() ? plain : adaptive);
}

CompressedBand BandCompressor::compress_with(std::optional<RowFilter> filter, ConstBitmapView rows,
                                             Channels channels, StreamEnd end) {
  const Bytes scanlines = scanlines_.make(rows, channels, filter);
  return {rows.height, channels, deflater_.compress(scanlines, end), Adler32::of(scanlines)};
}

}  // namespace panto::codec
