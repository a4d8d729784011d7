// Source-over through coverage, a vector at a time: the loop that all painting ends in.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <type_traits>
#include <utility>

#include "base/simd.hpp"
#include "filter/lanes.hpp"
#include "paint/canvas.hpp"
#include "paint/coverage.hpp"

namespace panto::paint {

using filter::Floats;
using filter::Samples;
using filter::Words;
using simd::is_all_zero;

inline constexpr int lanes = filter::float_lanes;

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

/// The alphas of a vector of pixels.
using LaneAlphas = std::conditional_t<lanes == 8, std::uint64_t, std::uint32_t>;
inline constexpr LaneAlphas full_alphas = ~LaneAlphas{0};

/// Each alpha in both words of its pixel.
inline Words spread(LaneAlphas alphas) {
  const auto copies = reinterpret_cast<simd::U8xN>(simd::U64xN{} + alphas);
  // Each 16 bytes read their own copy, which takes one instruction.
  const auto bytes = [&]<int... byte>(std::integer_sequence<int, byte...>) {
    return __builtin_shufflevector(copies, copies, (byte / 16 * 16 + byte / 4)...);
  }
  (std::make_integer_sequence<int, simd::vector_bytes>{});
  return reinterpret_cast<Words>(bytes) & 0xff;
}

inline LaneAlphas first_alphas(int count) {
  static constexpr std::array<Alpha, 16> step{255, 255, 255, 255, 255, 255, 255, 255};
  return simd::load<LaneAlphas>(&step[step.size() / 2 - count]);
}

template <class Source>
void blend_vector(Pixel* out, LaneAlphas alphas, int x, Source& source) {
  Samples top = source.at(x);
  if (alphas != full_alphas) {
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
    const LaneAlphas covered = alphas == nullptr ? full_alphas : simd::load<LaneAlphas>(alphas + x);
    if (covered != 0) {
      blend_vector(out + x, covered, left + x, source);
      continue;
    }
    while (x + lanes + long_step <= width && is_all_zero(simd::load<Samples>(alphas + x + lanes))) {
      x += long_step;
    }
  }
  if (x == width) {
    return;
  }
  const LaneAlphas covered = first_alphas(width - x) &
                             (alphas == nullptr ? full_alphas : simd::load<LaneAlphas>(alphas + x));
  if (x + lanes <= room) {
    blend_vector(out + x, covered, left + x, source);
  } else if (covered != 0) {
    std::array<Pixel, lanes> rest{};
    std::copy_n(out + x, width - x, rest.begin());
    blend_vector(rest.data(), covered, left + x, source);
    std::copy_n(rest.begin(), width - x, out + x);
  }
}

}  // namespace compositor

/// Draws `source` over the canvas, as far as it is covered. A source has `start_row(y)`, then
/// `at(x)` for a vector of pixels from x on, and `is_opaque()`, which speaks of the last vector.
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
