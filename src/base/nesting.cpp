#include "base/nesting.hpp"

#include <cstdint>

#include "platform/threads.hpp"

namespace panto {
namespace {

constexpr std::uintptr_t kibibyte = 1024;
// Enough for what Cairo and the font libraries need below our deepest frame.
constexpr std::uintptr_t stack_reserve = 192 * kibibyte;
// Asking for the main thread's stack reads /proc, so shallow documents never ask.
constexpr std::uintptr_t unchecked_stack = 64 * kibibyte;

}  // namespace

void require_stack_room(Position where) {
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  thread_local const std::uintptr_t first_seen = here;
  if (here + unchecked_stack > first_seen) {
    return;
  }
  thread_local const std::uintptr_t lowest = platform::lowest_stack_address();
  if (here - lowest < stack_reserve) {
    throw Failure(Code::limit_exceeded, where,
                  "nested too deeply for this thread's stack; a larger one (ulimit -s) lifts this");
  }
}

}  // namespace panto
