// PNG's filters (section 9 of its specification), which turn rows into what deflate is given.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "base/bitmap.hpp"
#include "codec/buffer.hpp"

namespace panto::codec {

/// The values are the bytes in a pixel.
enum class ColorType : std::uint8_t { indexed = 1, rgb = 3, rgba = 4 };

/// The values are PNG's.
enum class RowFilter : std::uint8_t { none, sub, up, average, paeth };

/// One filter for all rows, from a sample of them. Flat artwork repeats whole pixels, which deflate
/// finds best unfiltered; gradients, blurs and photographs change by small steps.
RowFilter choose_filter(ConstBitmapView rows);

/// Makes a band's scanlines slice by slice, so that they can be compressed while in the cache.
class ScanlineMaker {
 public:
  /// Without a `filter`, each row takes the one that leaves the least. The first row never refers
  /// to the row above, which another thread may have. Not for indexed colour.
  void start(ConstBitmapView rows, ColorType channels, std::optional<RowFilter> filter);

  bool has_more() const { return next_row_ < rows_.height; }
  /// As many rows as fit in `room` bytes, and at least one. They last until the next call.
  Bytes next(std::size_t room);

 private:
  void make_line(std::uint8_t* line);

  ConstBitmapView rows_;
  ColorType channels_ = ColorType::rgba;
  std::optional<RowFilter> filter_;
  std::ptrdiff_t row_size_ = 0;
  int next_row_ = 0;

  Buffer scanlines_;
  Buffer two_rows_;
  std::uint8_t* row_ = nullptr;
  std::uint8_t* above_ = nullptr;
};

}  // namespace panto::codec
