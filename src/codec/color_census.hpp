// Counting the colours of pictures, to choose a palette from.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "base/bitmap.hpp"

namespace panto::codec {

/// Where a pixel is either there or not, as in a GIF, it is there from half its opacity.
constexpr bool is_solid(Pixel pixel) {
  return alpha_of(pixel) >= 0x80;
}

/// The opaque colour that a solid pixel then has.
Pixel solid_color(Pixel pixel);

struct ColorCount {
  Pixel color = 0;
  std::uint64_t count = 0;
};

/// Counts opaque colours in bounded memory, by dropping as few low bits as that takes. The result
/// does not depend on the order in which they come.
class Histogram {
 public:
  void add(Pixel color, std::uint64_t count);
  void add(const Histogram& other);

  /// In no particular order.
  std::vector<ColorCount> counts() const;

 private:
  void insert(Pixel color, std::uint64_t count);
  void rebuild(std::size_t slot_count, int dropped_bits);

  /// A hash table with linear probing, in which a free slot has the colour 0.
  std::vector<ColorCount> slots_ = std::vector<ColorCount>(256);
  std::size_t used_ = 0;
  int dropped_bits_ = 0;
};

/// Counts the solid pixels of pictures.
class ColorCensus {
 public:
  /// Each pixel counts `weight` times.
  void add(std::span<const Pixel> row, int weight = 1);
  void add(const ColorCensus& other);

  /// Each colour once, in rising order.
  std::vector<ColorCount> counts() const;
  bool has_clear_pixels() const { return has_clear_pixels_; }

 private:
  /// Apart, so that flat areas keep their exact colour beside a photograph.
  Histogram long_runs_;
  Histogram short_runs_;
  bool has_clear_pixels_ = false;
};

/// For tables of 2 to the power `bits` slots.
constexpr std::size_t hash_of(Pixel pixel, int bits) {
  return pixel * 0x9e3779b1U >> (32 - bits);
}

}  // namespace panto::codec
