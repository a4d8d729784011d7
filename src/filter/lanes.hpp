// Pixels in vectors, for use inside simd::run.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "base/simd.hpp"
#include "filter/plane.hpp"

namespace panto::filter {

/// A vector of pixels, or of four times as many alphas.
using Samples = simd::U32xN;
using Floats = simd::F32xN;
using Words = simd::U16xN;

inline constexpr int float_lanes = simd::lane_count<Floats>;
inline constexpr float max_level = 255;

/// Sets `out` to `function` of the inputs, a vector at a time; see Plane for the overrun.
template <class Sample, class Function, class... Inputs>
void map_row(Sample* out, int width, Function function, const Inputs*... inputs) {
  constexpr int lanes = vector_bytes / sizeof(Sample);
  for (int x = 0; x < width; x += lanes) {
    simd::store(out + x, function(simd::load<Samples>(inputs + x)...));
  }
}

/// Every byte in a word of its own, with room for a product.
struct WideSamples {
  Words even;
  Words odd;
};

inline WideSamples widen(Samples samples) {
  const auto words = reinterpret_cast<Words>(samples);
  return {words & 0xff, words >> 8};
}

inline Samples narrow(Words even, Words odd) {
  return reinterpret_cast<Samples>(even | odd << 8);
}

/// For each byte, the alpha of the sample that it belongs to.
template <class Sample>
WideSamples widen_alphas(Samples samples) {
  if constexpr (std::is_same_v<Sample, Alpha>) {
    return widen(samples);
  } else {
    const Samples alpha = samples >> 24;
    const auto words = reinterpret_cast<Words>(alpha | alpha << 16);
    return {words, words};
  }
}

/// Rounds exactly, for any product of two bytes.
inline Words divide_by_255(Words product) {
  const Words biased = product + 128;
  return (biased + (biased >> 8)) >> 8;
}

/// Both give `right` where `left` is not a number.
template <class Vector>
Vector lesser(Vector left, Vector right) {
  return left < right ? left : right;
}
template <class Vector>
Vector greater(Vector left, Vector right) {
  return left > right ? left : right;
}

inline Floats splat(float value) {
  return value - Floats{};
}

/// To the range from 0 to `most`; what is not a number becomes 0.
inline Floats saturate(Floats value, Floats most) {
  return lesser(greater(value, Floats{}), most);
}
inline Floats saturate(Floats value) {
  return saturate(value, splat(1));
}

inline Floats square_root(Floats value) {
  Floats root{};
#pragma GCC unroll 8
  for (int lane = 0; lane < float_lanes; ++lane) {
    root[lane] = std::sqrt(value[lane]);
  }
  return root;
}

/// Byte `index` of each 32 bits, from 0 to 255.
inline Floats level_at(Samples samples, int index) {
  return __builtin_convertvector(reinterpret_cast<simd::I32xN>(samples >> (8 * index) & 0xff),
                                 Floats);
}

/// `level` lies from 0 to 255.
inline Samples place_level(Floats level, int index) {
  return reinterpret_cast<Samples>(__builtin_convertvector(level + 0.5F, simd::I32xN))
         << (8 * index);
}

/// A colour in each lane, with channels from 0 to 1.
struct Colors {
  Floats red;
  Floats green;
  Floats blue;
  Floats alpha;
};

inline Colors unpack_straight(Samples pixels) {
  const Floats alpha = level_at(pixels, 3);
  const Floats divisor = greater(alpha, splat(1));
  return {level_at(pixels, 2) / divisor, level_at(pixels, 1) / divisor,
          level_at(pixels, 0) / divisor, alpha * (1 / max_level)};
}

/// Clamps to a valid pixel.
inline Samples pack_premultiplied(const Colors& colors) {
  const Floats alpha = saturate(colors.alpha);
  return place_level(saturate(colors.red, alpha) * max_level, 2) |
         place_level(saturate(colors.green, alpha) * max_level, 1) |
         place_level(saturate(colors.blue, alpha) * max_level, 0) |
         place_level(alpha * max_level, 3);
}

inline Samples pack_straight(const Colors& colors) {
  const Floats alpha = saturate(colors.alpha);
  return pack_premultiplied({colors.red * alpha, colors.green * alpha, colors.blue * alpha, alpha});
}

}  // namespace panto::filter
