#include "platform/threads.hpp"

#include <algorithm>
#include <cstddef>
#include <thread>

#include <pthread.h>

#if defined(__linux__)
#include <sched.h>
#include <sys/auxv.h>
#include <sys/resource.h>
#elif defined(__FreeBSD__)
#include <pthread_np.h>
#endif

namespace panto::platform {

int allowed_cores() {
#if defined(__linux__)
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return CPU_COUNT(&allowed);
  }
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

#if defined(__linux__) || defined(__FreeBSD__)

namespace {

/// Destroys `attributes`.
std::uintptr_t take_stack_address(pthread_attr_t& attributes) {
  void* lowest = nullptr;
  std::size_t size = 0;
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  return reinterpret_cast<std::uintptr_t>(lowest);
}

}  // namespace

#endif

#if defined(__linux__)

std::uintptr_t lowest_stack_address() {
  if (pthread_attr_t attributes; pthread_getattr_np(pthread_self(), &attributes) == 0) {
    return take_stack_address(attributes);
  }
  // For the main thread glibc reads /proc, which a sandbox hides. The kernel puts the program's
  // name at the very top of that thread's stack.
  constexpr std::uintptr_t longest_name = 4096;
  const std::uintptr_t top = getauxval(AT_EXECFN) + longest_name;
  rlimit limit{};
  return getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < top ? top - limit.rlim_cur : 0;
}

#elif defined(__FreeBSD__)

std::uintptr_t lowest_stack_address() {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_get_np(pthread_self(), &attributes);
  return take_stack_address(attributes);
}

#elif defined(__APPLE__)

std::uintptr_t lowest_stack_address() {
  const auto top = reinterpret_cast<std::uintptr_t>(pthread_get_stackaddr_np(pthread_self()));
  return top - pthread_get_stacksize_np(pthread_self());
}

#else

std::uintptr_t lowest_stack_address() {
  return 0;
}

#endif

}  // namespace panto::platform
