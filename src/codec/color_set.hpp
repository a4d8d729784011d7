#pragma once

#include <array>
#include <cstdint>

#include "base/bitmap.hpp"
#include "codec/palette.hpp"

namespace panto::codec {

/// Distinct pixels, for as long as a palette can hold them. Each has the index of its arrival.
class ColorSet {
 public:
  void add(Pixel pixel);
  void add(ConstBitmapView picture);

  bool has_overflowed() const { return colors_.size() > largest_palette; }
  const Palette& colors() const { return colors_; }
  /// For a pixel that is in the set.
  std::uint8_t index_of(Pixel pixel) const {
    return static_cast<std::uint8_t>(slots_[slot_of(pixel)] - 1);
  }

 private:
  static constexpr int slot_bits = 12;

  std::size_t slot_of(Pixel pixel) const {
    std::size_t at = hash_of(pixel, slot_bits);
    while (slots_[at] != 0 && colors_[slots_[at] - 1] != pixel) {
      at = (at + 1) % slots_.size();
    }
    return at;
  }

  Palette colors_;
  /// A hash table of indices plus one, in which a free slot has 0.
  std::array<std::uint16_t, 1 << slot_bits> slots_{};
};

}  // namespace panto::codec
