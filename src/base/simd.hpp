// Run-time choice of vector instructions. A kernel is written once, with the vector types below or
// as plain loops, and compiled twice: for AVX2 and for any processor. Both give the same bits.
#pragma once

#include <cstdint>
#include <cstring>

namespace panto::simd {

using F32x4 [[gnu::vector_size(16)]] = float;
using F32x8 [[gnu::vector_size(32)]] = float;
using I32x4 [[gnu::vector_size(16)]] = std::int32_t;
using I32x8 [[gnu::vector_size(32)]] = std::int32_t;
using U32x8 [[gnu::vector_size(32)]] = std::uint32_t;
using I16x16 [[gnu::vector_size(32)]] = std::int16_t;
using U16x16 [[gnu::vector_size(32)]] = std::uint16_t;
using U8x32 [[gnu::vector_size(32)]] = std::uint8_t;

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
