#include "platform/heap/tuning.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <limits>

#if defined(__GLIBC__) && defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>
#endif

namespace panto::platform {

#if defined(__GLIBC__) && defined(__linux__)

namespace {

/// The most that M_MMAP_THRESHOLD takes.
constexpr std::size_t largest_heap_block = 32 << 20;

}  // namespace

void tune_heap_for_speed(int cores) {
  constexpr std::uintptr_t huge_page = 2 << 20;
  // Address space only: a page costs memory once it is touched.
  constexpr int reserved_bytes = 256 << 20;
  constexpr std::size_t more_than_is_free = 256 << 10;
  constexpr int later_growth = 1 << 20;

  mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
  mallopt(M_MMAP_THRESHOLD, largest_heap_block);
  // Other arenas would lie on small pages. Many threads, though, would queue for a single one.
  constexpr int most_cores_for_one_arena = 4;
  if (cores <= most_cores_for_one_arena) {
    mallopt(M_ARENA_MAX, 1);
  }

  // One block that the heap must grow for makes it take the whole reserve.
  char* const old_end = static_cast<char*>(sbrk(0));
  mallopt(M_TOP_PAD, reserved_bytes);
  // Volatile, or the compiler would drop a block that nothing reads.
  void* volatile filler = std::malloc(more_than_is_free);
  mallopt(M_TOP_PAD, later_growth);
  char* const end = static_cast<char*>(sbrk(0));
  if (filler == nullptr || end - old_end < reserved_bytes) {
    std::free(filler);
    return;
  }

  // Pages up to the block's end are already small. It grows to where the first huge one starts, and
  // stays, so that all later blocks lie beyond it.
  const auto start = reinterpret_cast<std::uintptr_t>(filler);
  const std::size_t small_part =
      ((start + 2 * more_than_is_free) / huge_page + 1) * huge_page - start;
  char* const first_huge_page = static_cast<char*>(filler) + small_part;
  madvise(first_huge_page, end - first_huge_page, MADV_HUGEPAGE);
  filler = std::realloc(filler, small_part);
}

void tune_heap_for_size(std::size_t kept_bytes) {
  // One byte on a huge page makes all of it resident.
  prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);
  const auto threshold = static_cast<int>(std::min(kept_bytes, largest_heap_block));
  mallopt(M_TRIM_THRESHOLD, threshold);
  mallopt(M_MMAP_THRESHOLD, threshold);
  mallopt(M_TOP_PAD, threshold / 2);
  trim_heap();
}

void give_threads_own_heaps() {
  mallopt(M_ARENA_MAX, std::numeric_limits<int>::max());
}

void trim_heap() {
  malloc_trim(0);
}

#else

void tune_heap_for_speed(int /*cores*/) {}
void tune_heap_for_size(std::size_t /*kept_bytes*/) {}
void give_threads_own_heaps() {}
void trim_heap() {}

#endif

}  // namespace panto::platform
