// How two pictures differ.
#pragma once

#include <cstdint>
#include <string>

#include "panto/panto.hpp"

namespace panto::cli {

/// What the pictures are seen against.
enum class Backdrop : std::uint8_t {
  /// Alpha is a channel like the others, and a colour counts in proportion to it.
  none,
  /// As in a browser's window, where white paint and no paint look the same.
  white,
};

/// Which differences in a pixel do not count.
struct Leniency {
  /// The most that a channel may be off, out of 255.
  int levels = 0;
  bool forgives_antialiasing = false;
};

struct Difference {
  bool sizes_match = true;
  /// Of the smallest picture that holds both. A pixel that one of them lacks differs in full.
  std::int64_t total_pixels = 0;
  std::int64_t differing_pixels = 0;
  /// Those among them that the leniency does not cover.
  std::int64_t counted_pixels = 0;
  /// In any channel.
  int largest = 0;
};

Difference measure_difference(const Image& one, const Image& other, Backdrop backdrop,
                              Leniency leniency);

/// A pale copy of `one`, with the pixels that count in red and the other differing ones in amber.
Image draw_difference(const Image& one, const Image& other, Backdrop backdrop, Leniency leniency);

/// "12 of 400 pixels differ; the largest difference is 3", with the sizes if those differ.
std::string describe(const Difference& difference, const Image& one, const Image& other);

/// Whether nothing shows on a picture but its background.
bool is_blank(const Image& image, Backdrop backdrop, Color background);

}  // namespace panto::cli
