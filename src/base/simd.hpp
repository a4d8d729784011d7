// Vector instructions. A kernel is written once, with the vector types below or as plain loops. On
// x86-64 it is compiled twice, for AVX2 and for any processor, and chosen at run time. Elsewhere it
// is compiled for what every processor has, which on aarch64 is NEON. All give the same bits.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>
#include <utility>

namespace panto::simd {

/// The size of a register. GCC would compare and shuffle a wider vector one lane at a time.
#if defined(__x86_64__)
inline constexpr std::size_t vector_bytes = 32;
#else
inline constexpr std::size_t vector_bytes = 16;
#endif

using F32x4 [[gnu::vector_size(16)]] = float;
using I32x4 [[gnu::vector_size(16)]] = std::int32_t;

// These have as many lanes as fill a register.
using F32xN [[gnu::vector_size(vector_bytes)]] = float;
using F64xN [[gnu::vector_size(vector_bytes)]] = double;
using I32xN [[gnu::vector_size(vector_bytes)]] = std::int32_t;
using U8xN [[gnu::vector_size(vector_bytes)]] = std::uint8_t;
using U16xN [[gnu::vector_size(vector_bytes)]] = std::uint16_t;
using U32xN [[gnu::vector_size(vector_bytes)]] = std::uint32_t;
using U64xN [[gnu::vector_size(vector_bytes)]] = std::uint64_t;
using I64xN [[gnu::vector_size(vector_bytes)]] = std::int64_t;
/// As many lanes as F64xN.
using I32xHalf [[gnu::vector_size(vector_bytes / 2)]] = std::int32_t;

template <class Vector>
inline constexpr int lane_count = sizeof(Vector) / sizeof(Vector{}[0]);

template <class Vector>
Vector load(const void* from) {
  Vector vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

template <class Vector>
void store(void* to, const Vector& vector) {
  std::memcpy(to, &vector, sizeof vector);
}

/// The vector that has `function(lane)` in each lane.
template <class Vector, class Function>
Vector generate(const Function& function) {
  return [&]<int... lane>(std::integer_sequence<int, lane...>) {
    return Vector{function(lane)...};
  }
  (std::make_integer_sequence<int, lane_count<Vector>>{});
}

/// 0, 1, 2 and so on.
template <class Vector>
Vector lane_numbers() {
  using Lane = std::remove_cvref_t<decltype(Vector{}[0])>;
  return generate<Vector>([](int lane) { return static_cast<Lane>(lane); });
}

/// The lanes of `low`, and then those of `high`.
template <class Half>
auto joined(Half low, Half high) {
  return [&]<int... lane>(std::integer_sequence<int, lane...>) {
    return __builtin_shufflevector(low, high, lane...);
  }
  (std::make_integer_sequence<int, 2 * lane_count<Half>>{});
}

/// The integers to and from which doubles convert as a vector, and not lane by lane.
using WholeDoubles = std::conditional_t<vector_bytes == 32, I32xHalf, I64xN>;

/// Rounds towards zero. Each lane must fit.
inline I32xHalf to_ints(F64xN doubles) {
  return __builtin_convertvector(__builtin_convertvector(doubles, WholeDoubles), I32xHalf);
}

inline F64xN to_doubles(I32xHalf ints) {
  return __builtin_convertvector(__builtin_convertvector(ints, WholeDoubles), F64xN);
}

template <class Vector>
bool is_all_zero(Vector vector) {
  const auto quads = reinterpret_cast<U64xN>(vector);
#if defined(__x86_64__)
  const auto pair =
      __builtin_shufflevector(quads, quads, 0, 1) | __builtin_shufflevector(quads, quads, 2, 3);
#else
  const auto pair = quads;
#endif
  return (pair[0] | pair[1]) == 0;
}

bool uses_avx2();

/// While one exists, every thread takes the portable path. Tests compare the two paths with it.
class PortableOnly {
 public:
  PortableOnly();
  PortableOnly(const PortableOnly&) = delete;
  PortableOnly& operator=(const PortableOnly&) = delete;
  ~PortableOnly();
};

#if defined(__x86_64__)
template <class Kernel>
[[gnu::target("avx2"), gnu::flatten]] void run_with_avx2(const Kernel& kernel) {
  kernel();
}
#endif

/// Calls `kernel()`, with all that it calls inlined into it and compiled for the best instructions
/// that this processor has. Keep kernels to pixel loops: no allocation, threads or exceptions.
/// A plain loop must index pointers: with a container's check of bounds in it, it stays scalar.
template <class Kernel>
[[gnu::flatten]] void run(const Kernel& kernel) {
#if defined(__x86_64__)
  if (uses_avx2()) {
    run_with_avx2(kernel);
    return;
  }
#endif
  kernel();
}

}  // namespace panto::simd
