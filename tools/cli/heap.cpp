#include "heap.hpp"

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>

#if defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

#include "panto/control.hpp"

namespace panto::cli {

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)

void tune_heap() {
  constexpr std::uintptr_t huge_page = 2 << 20;
  // Address space only: a page costs memory once it is touched.
  constexpr int reserved_bytes = 256 << 20;
  constexpr std::size_t more_than_is_free = 256 << 10;
  constexpr int later_growth = 1 << 20;
  constexpr int largest_heap_block = 32 << 20;

  mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
  mallopt(M_MMAP_THRESHOLD, largest_heap_block);
  // Other arenas would lie on small pages. Many threads, though, would queue for a single one.
  constexpr int most_cores_for_one_arena = 4;
  if (available_cores() <= most_cores_for_one_arena) {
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

void give_threads_own_heaps() {
  mallopt(M_ARENA_MAX, std::numeric_limits<int>::max());
}

#else

void tune_heap() {}
void give_threads_own_heaps() {}

#endif

}  // namespace panto::cli
