#include "base/nesting.hpp"

#include <cstddef>
#include <cstdint>

#include <pthread.h>

namespace panto {
namespace {

constexpr std::uintptr_t kibibyte = 1024;
// Enough for what Cairo and the font libraries need below our deepest frame.
constexpr std::uintptr_t stack_reserve = 192 * kibibyte;
// Asking for the main thread's stack reads /proc, so shallow documents never ask.
constexpr std::uintptr_t unchecked_stack = 64 * kibibyte;

std::uintptr_t lowest_stack_address() {
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) {
    return 0;
  }
  void* lowest = nullptr;
  std::size_t size = 0;
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  return reinterpret_cast<std::uintptr_t>(lowest);
}

}  // namespace

void require_stack_room(Position where) {
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  thread_local const std::uintptr_t first_seen = here;
  if (here + unchecked_stack > first_seen) {
    return;
  }
  thread_local const std::uintptr_t lowest = lowest_stack_address();
  if (here - lowest < stack_reserve) {
    throw Failure(Code::limit_exceeded, where,
                  "nested too deeply for this thread's stack; a larger one (ulimit -s) lifts this");
  }
}

}  // namespace panto
