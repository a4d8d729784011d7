#include "platform/heap/resident.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include <fcntl.h>
#include <unistd.h>

namespace panto::platform {

std::optional<ResidentMemory> resident_memory() {
  static const int statm = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  std::array<char, 128> line{};
  const ssize_t length = statm >= 0 ? pread(statm, line.data(), line.size(), 0) : 0;
  const char* next = line.data();
  const char* const end = next + std::max<ssize_t>(length, 0);

  // proc(5): the line starts with the pages that are reserved, resident and shared.
  std::array<std::int64_t, 3> pages{};
  for (std::int64_t& count : pages) {
    const std::from_chars_result read = std::from_chars(next, end, count);
    if (read.ec != std::errc() || read.ptr == end) {
      return std::nullopt;
    }
    next = read.ptr + 1;
  }
  const std::int64_t page_size = sysconf(_SC_PAGESIZE);
  return ResidentMemory{.total = pages[1] * page_size, .mapped = pages[2] * page_size};
}

}  // namespace panto::platform
