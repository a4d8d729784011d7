// How two pictures differ.
#pragma once

#include <cstdint>
#include <string>

#include "panto/control.hpp"
#include "panto/export.h"
#include "panto/output.hpp"
#include "panto/result.hpp"

namespace panto {

/// What the pictures are seen against.
enum class Backdrop {
  none,   ///< Alpha is a channel like the others, and a colour counts in proportion to it.
  white,  ///< As in a browser's window, where white paint and no paint look the same.
};

/// How much two pictures may differ and still match. By default they must look exactly the same.
struct Tolerance {
  /// A pixel counts only if a channel is off by more than this, out of 255.
  int levels = 0;
  /// Pixels that only smooth the same edge in another way do not count.
  bool forgives_antialiasing = false;
  /// How many pixels may count: so many, plus this share of all, from 0 to 1.
  std::int64_t pixels = 0;
  double share = 0;
  Reserved reserved{};
};

struct Difference {
  /// Whether the sizes are the same and the tolerance covers the rest.
  bool matches = true;
  bool sizes_match = true;
  /// Of the smallest picture that holds both. A pixel that one of them lacks differs in full.
  std::int64_t total_pixels = 0;
  std::int64_t differing_pixels = 0;
  /// Those among them that count.
  std::int64_t counted_pixels = 0;
  /// In any channel, out of 255.
  int largest = 0;
  /// In words: "12 of 400 pixels differ; the largest difference is 3".
  std::string description{};
  Reserved reserved{};
};

PANTO_API Result<Difference> compare(const Image& one, const Image& other,
                                     const Tolerance& tolerance = {},
                                     Backdrop backdrop = Backdrop::none);

/// A pale copy of `one`, with the pixels that count in red and the other differing ones in amber.
PANTO_API Result<Image> draw_difference(const Image& one, const Image& other,
                                        const Tolerance& tolerance = {},
                                        Backdrop backdrop = Backdrop::none);

}  // namespace panto
