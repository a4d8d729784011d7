#include "base/simd.hpp"

#include <atomic>

namespace panto::simd {
namespace {

std::atomic<int> portable_only_scopes = 0;

}  // namespace

bool uses_avx2() {
#if defined(__x86_64__)
  return __builtin_cpu_supports("avx2") && portable_only_scopes == 0;
#else
  return false;
#endif
}

PortableOnly::PortableOnly() {
  ++portable_only_scopes;
}

PortableOnly::~PortableOnly() {
  --portable_only_scopes;
}

}  // namespace panto::simd
