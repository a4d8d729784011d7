#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

namespace panto::codec {

using Bytes = std::span<const std::uint8_t>;

/// Working memory that is used again and never cleared, so untouched pages cost nothing.
class Buffer {
 public:
  /// Earlier contents are lost.
  std::span<std::uint8_t> take(std::size_t size) {
    if (size > capacity_) {
      bytes_ = std::make_unique_for_overwrite<std::uint8_t[]>(size);
      capacity_ = size;
    }
    return {bytes_.get(), size};
  }

 private:
  std::unique_ptr<std::uint8_t[]> bytes_;
  std::size_t capacity_ = 0;
};

}  // namespace panto::codec
