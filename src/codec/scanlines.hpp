// PNG's filters (section 9 of its specification), which turn rows into what deflate is given.
#pragma once

#include <cstdint>
#include <optional>

#include "base/bitmap.hpp"
#include "codec/buffer.hpp"

namespace panto::codec {

/// The values are the bytes in a pixel.
enum class Channels : std::uint8_t { rgb = 3, rgba = 4 };

/// The values are PNG's.
enum class RowFilter : std::uint8_t { none, sub, up, average, paeth };

/// One filter for all rows, from a sample of them. Flat artwork repeats whole pixels, which deflate
/// finds best unfiltered; gradients, blurs and photographs change by small steps.
RowFilter choose_filter(ConstBitmapView rows);

class ScanlineMaker {
 public:
  /// Without a `filter`, each row takes the one that leaves the least. The first row never refers
  /// to the row above, which another thread may have. The result lasts until the next call.
  Bytes make(ConstBitmapView rows, Channels channels, std::optional<RowFilter> filter);

 private:
  Buffer scanlines_;
  Buffer two_rows_;
};

}  // namespace panto::codec
