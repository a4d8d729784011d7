// Source-over through coverage, eight pixels at a time: the loop that all painting ends in.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "base/simd.hpp"
#include "filter/lanes.hpp"
#include "paint/canvas.hpp"
#include "paint/coverage.hpp"

namespace panto::paint {

using filter::Floats;
using filter::Samples;
using filter::Words;

inline constexpr int lanes = filter::float_lanes;

template <class Vector>
bool is_all_zero(Vector vector) {
  using Quads [[gnu::vector_size(32)]] = std::uint64_t;
  const auto quads = reinterpret_cast<Quads>(vector);
  const auto halves =
      __builtin_shufflevector(quads, quads, 0, 1) | __builtin_shufflevector(quads, quads, 2, 3);
  return (halves[0] | halves[1]) == 0;
}

/// Multiplies each byte by the word that it lies in, in 255ths.
inline Samples scaled(Samples pixels, Words factors) {
  const filter::WideSamples wide = filter::widen(pixels);
  return filter::narrow(filter::divide_by_255(wide.even * factors),
                        filter::divide_by_255(wide.odd * factors));
}

inline Samples over(Samples top, Samples bottom) {
  return top + scaled(bottom, filter::widen_alphas<Pixel>(~top).even);
}

namespace compositor {

/// The alphas of eight pixels.
using EightAlphas = std::uint64_t;
inline constexpr EightAlphas full_octet = ~EightAlphas{0};

/// Each alpha in both words of its pixel.
inline Words spread(EightAlphas alphas) {
  using Octets [[gnu::vector_size(32)]] = EightAlphas;
  const auto bytes = reinterpret_cast<simd::U8x32>(Octets{} + alphas);
  // Each half reads its own copy, which takes one instruction.
  return reinterpret_cast<Words>(__builtin_shufflevector(bytes, bytes, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2,
                                                         2, 2, 3, 3, 3, 3, 20, 20, 20, 20, 21, 21,
                                                         21, 21, 22, 22, 22, 22, 23, 23, 23, 23)) &
         0xff;
}

inline EightAlphas first_alphas(int count) {
  static constexpr std::array<Alpha, 2 * sizeof(EightAlphas)> step{255, 255, 255, 255,
                                                                   255, 255, 255, 255};
  return simd::load<EightAlphas>(&step[lanes - count]);
}

template <class Source>
void blend_octet(Pixel* out, EightAlphas alphas, int x, Source& source) {
  Samples top = source.at(x);
  if (alphas != full_octet) {
    top = scaled(top, spread(alphas));
  } else if (source.is_opaque()) {
    simd::store(out, top);
    return;
  }
  simd::store(out, over(top, simd::load<Samples>(out)));
}

/// `room` is how many pixels from `out` on may be rewritten with the values that they have.
template <class Source>
void blend_row(Pixel* out, const Alpha* alphas, int left, int width, int room, Source& source) {
  constexpr int long_step = sizeof(Samples);
  int x = 0;
  for (; x + lanes <= width; x += lanes) {
    const EightAlphas octet = alphas == nullptr ? full_octet : simd::load<EightAlphas>(alphas + x);
    if (octet != 0) {
      blend_octet(out + x, octet, left + x, source);
      continue;
    }
    while (x + lanes + long_step <= width && is_all_zero(simd::load<Samples>(alphas + x + lanes))) {
      x += long_step;
    }
  }
  if (x == width) {
    return;
  }
  const EightAlphas octet = first_alphas(width - x) &
                            (alphas == nullptr ? full_octet : simd::load<EightAlphas>(alphas + x));
  if (x + lanes <= room) {
    blend_octet(out + x, octet, left + x, source);
  } else if (octet != 0) {
    std::array<Pixel, lanes> rest{};
    std::copy_n(out + x, width - x, rest.begin());
    blend_octet(rest.data(), octet, left + x, source);
    std::copy_n(rest.begin(), width - x, out + x);
  }
}

}  // namespace compositor

/// Draws `source` over the canvas, as far as it is covered. A source has `start_row(y)`, then
/// `at(x)` for the eight pixels from x on, and `is_opaque()`, which speaks of the last eight.
template <class Source>
void composite(const Source& source, const Coverage& coverage, const Canvas& canvas) {
  simd::run([&] {
    // Copies of its own, which no store to a pixel can change, may stay in registers.
    Source own = source;
    const Coverage covered = coverage;
    const Canvas target = canvas;
    const PixelBox& box = covered.box;
    for (int y = box.top; y < box.bottom; ++y) {
      own.start_row(y);
      compositor::blend_row(target.at(box.left, y), covered.is_solid() ? nullptr : covered.row(y),
                            box.left, box.width(), target.area.right - box.left, own);
    }
  });
}

}  // namespace panto::paint
