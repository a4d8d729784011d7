#include "codec/band_compressor.hpp"

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>

namespace panto::codec {
namespace {

constexpr std::size_t slice_size = 131'072;

}  // namespace

int rows_at_once(int width, Compression compression) {
  const int pixels = compression == Compression::best ? 1 << 18 : 1 << 20;
  return std::max(1, pixels / width);
}

CompressedBand BandCompressor::compress(ConstBitmapView rows, ColorType channels, StreamEnd end) {
  if (compression_ != Compression::best) {
    return compress_quickly(rows, channels, end);
  }
  CompressedBand plain = compress_thoroughly(RowFilter::none, rows, channels, end);
  CompressedBand adaptive = compress_thoroughly(std::nullopt, rows, channels, end);
  return std::move(plain.data.size() <= adaptive.data.size() ? plain : adaptive);
}

CompressedBand BandCompressor::compress(Bytes scanlines) {
  CompressedBand band;
  band.checksum.add(scanlines);
  if (compression_ == Compression::best) {
    band.data = thorough_.compress(scanlines, StreamEnd::closed);
    return band;
  }
  quick_.start(compression_);
  for (; scanlines.size() > slice_size; scanlines = scanlines.subspan(slice_size)) {
    quick_.add(scanlines.first(slice_size), std::nullopt, band.data);
  }
  quick_.add(scanlines, StreamEnd::closed, band.data);
  return band;
}

CompressedBand BandCompressor::compress_quickly(ConstBitmapView rows, ColorType channels,
                                                StreamEnd end) {
  CompressedBand band{rows.height, channels};
  scanlines_.start(rows, channels, choose_filter(rows));
  quick_.start(compression_);
  while (scanlines_.has_more()) {
    const Bytes slice = scanlines_.next(slice_size);
    band.checksum.add(slice);
    quick_.add(slice, scanlines_.has_more() ? std::nullopt : std::optional(end), band.data);
  }
  return band;
}

CompressedBand BandCompressor::compress_thoroughly(std::optional<RowFilter> filter,
                                                   ConstBitmapView rows, ColorType channels,
                                                   StreamEnd end) {
  scanlines_.start(rows, channels, filter);
  const Bytes whole = scanlines_.next(std::numeric_limits<std::size_t>::max());
  CompressedBand band{rows.height, channels, thorough_.compress(whole, end)};
  band.checksum.add(whole);
  return band;
}

}  // namespace panto::codec
