#include "platform/threads.hpp"

#include <thread>

#include "testing/catch.hpp"

namespace panto::platform {
namespace {

std::uintptr_t room_on_stack() {
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - lowest_stack_address();
}

TEST_CASE("A new thread's stack ends some way below its first frame") {
  std::uintptr_t room = 0;
  std::thread([&room] { room = room_on_stack(); }).join();
  CHECK(room > 64 << 10);
  CHECK(room < 1 << 30);
}

TEST_CASE("The process may run on some of the machine's cores") {
  CHECK(allowed_cores() >= 1);
  CHECK(allowed_cores() <= static_cast<int>(std::thread::hardware_concurrency()));
}

}  // namespace
}  // namespace panto::platform
