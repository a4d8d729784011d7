#pragma once

#include <cstddef>
#include <span>

#include "base/bitmap.hpp"

namespace panto::codec {

/// Calls `use(pixel, start, length)` for each run of equal pixels.
template <class Use>
void for_each_run(std::span<const Pixel> row, const Use& use) {
  for (std::size_t start = 0, end = 0; start < row.size(); start = end) {
    const Pixel pixel = row[start];
    do {
      ++end;
    } while (end < row.size() && row[end] == pixel);
    use(pixel, start, end - start);
  }
}

}  // namespace panto::codec
