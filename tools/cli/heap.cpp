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

namespace panto::cli {

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)

void tune_heap() {
  constexpr std::uintptr_t huge_page = 2 << 20;
  // Address space only: a page costs memory once it is touched.
  constexpr int reserved_bytes = 256 << 20;
  constexpr int later_growth = 1 << 20;
  constexpr int largest_heap_block = 32 << 20;

  mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
  mallopt(M_MMAP_THRESHOLD, largest_heap_block);
  // Other arenas would lie on small pages.
  mallopt(M_ARENA_MAX, 1);

  // One block that the heap must grow for makes it take the whole reserve.
  char* const old_end = static_cast<char*>(sbrk(0));
  mallopt(M_TOP_PAD, reserved_bytes);
  // Volatile, or the compiler would drop a block that nothing reads.
  void* volatile filler = std::malloc(3 * huge_page);
  mallopt(M_TOP_PAD, later_growth);
  char* const end = static_cast<char*>(sbrk(0));
  if (filler == nullptr || end - old_end < reserved_bytes) {
    std::free(filler);
    return;
  }

  // The block stays, cut to end where the first huge page starts, so that all later ones lie there.
  const std::size_t small_part = huge_page - reinterpret_cast<std::uintptr_t>(filler) % huge_page;
  char* const first_huge_page = static_cast<char*>(filler) + small_part;
  madvise(first_huge_page, end - first_huge_page, MADV_HUGEPAGE);
  filler = std::realloc(filler, small_part);
}

#else

void tune_heap() {}

#endif

}  // namespace panto::cli
