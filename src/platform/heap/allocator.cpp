// The glibc manual, "Replacing malloc", has the rules.
#include "platform/heap/allocator.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <exception>
#include <new>

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define PANTO_IS_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer) || \
    __has_feature(memory_sanitizer)
#define PANTO_IS_SANITIZED
#endif
#endif

#if defined(__GLIBC__) && !defined(PANTO_IS_SANITIZED)

#include <dlfcn.h>
#include <malloc.h>

namespace panto::platform {
namespace {

using Urgency = HeapQuota::Urgency;

/// The allocator that the process would have had: glibc's, or one that is preloaded. Until it is
/// found its functions fail, since looking for it may call them.
struct NextAllocator {
  void* (*malloc)(std::size_t) = [](std::size_t) -> void* { return nullptr; };
  void* (*calloc)(std::size_t, std::size_t) = [](std::size_t, std::size_t) -> void* {
    return nullptr;
  };
  void* (*realloc)(void*, std::size_t) = [](void*, std::size_t) -> void* { return nullptr; };
  void* (*memalign)(std::size_t, std::size_t) = calloc;
  void (*free)(void*) = [](void*) {};
  bool is_sought = false;
};

constinit NextAllocator next_allocator;
constinit HeapQuota* heap_quota = nullptr;
constinit thread_local HeapQuota::Account thread_account;

template <class Function>
void find_next(Function*& function, const char* name) {
  function = reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

[[gnu::noinline]] void find_next_allocator() {
  next_allocator.is_sought = true;
  find_next(next_allocator.free, "free");
  find_next(next_allocator.malloc, "malloc");
  find_next(next_allocator.calloc, "calloc");
  find_next(next_allocator.realloc, "realloc");
  find_next(next_allocator.memalign, "memalign");
}

/// Starting a thread allocates, so the first call has no rival.
const NextAllocator& next() {
  if (!next_allocator.is_sought) [[unlikely]] {
    find_next_allocator();
  }
  return next_allocator;
}

/// With the word that the allocator keeps before it.
std::size_t footprint_of(void* block) {
  return block != nullptr ? malloc_usable_size(block) + sizeof(std::size_t) : 0;
}

template <class Allocate>
[[gnu::noinline]] void* allocate_within_quota(std::size_t size, Urgency urgency,
                                              Allocate allocate) {
  if (!heap_quota->admit(thread_account, size, urgency)) {
    errno = ENOMEM;
    return nullptr;
  }
  void* const block = allocate();
  if (block != nullptr) {
    heap_quota->add_overhead(thread_account, footprint_of(block) - size);
  } else {
    heap_quota->release(thread_account, size);
  }
  return block;
}

template <class Allocate>
void* allocate_for_c(std::size_t size, Allocate allocate) {
  return heap_quota == nullptr ? allocate() : allocate_within_quota(size, Urgency::high, allocate);
}

void* reallocate_within_quota(void* old_block, std::size_t size) {
  const std::size_t old_footprint = footprint_of(old_block);
  const auto reallocate = [=] { return next().realloc(old_block, size); };
  // A block that grows may be copied. One that shrinks stays, and callers count on its success.
  if (old_block != nullptr && size <= malloc_usable_size(old_block)) {
    void* const block = reallocate();
    heap_quota->release(thread_account,
                        old_footprint - std::min(old_footprint, footprint_of(block)));
    return block;
  }
  void* const block = allocate_within_quota(size, Urgency::high, reallocate);
  heap_quota->release(thread_account, block != nullptr ? old_footprint : 0);
  return block;
}

[[gnu::noinline]] void free_within_quota(void* block) {
  const std::size_t footprint = footprint_of(block);
  next().free(block);
  heap_quota->release(thread_account, footprint);
}

void free_block(void* block) {
  if (heap_quota == nullptr) {
    next().free(block);
  } else {
    free_within_quota(block);
  }
}

/// Unwinding, and saying what went wrong, need memory too.
Urgency urgency_of_new() {
  const bool is_failing = heap_quota->is_exhausted() &&
                          (std::uncaught_exceptions() > 0 || std::current_exception() != nullptr);
  return is_failing ? Urgency::high : Urgency::low;
}

void* allocate_for_new(std::size_t size) {
  const auto allocate = [size] { return next().malloc(size); };
  void* const block =
      heap_quota == nullptr ? allocate() : allocate_within_quota(size, urgency_of_new(), allocate);
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  return block;
}

}  // namespace

bool can_meter_heap() {
  return true;
}

void meter_heap(HeapQuota& quota) {
  heap_quota = &quota;
}

// Shared libraries must find these.
#pragma GCC visibility push(default)
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): glibc's names are reserved.
extern "C" {

void* malloc(std::size_t size) noexcept {
  return allocate_for_c(size, [=] { return next().malloc(size); });
}

void* calloc(std::size_t count, std::size_t size) noexcept {
  // The allocator itself rejects a product that overflows.
  return allocate_for_c(count * size, [=] { return next().calloc(count, size); });
}

void* realloc(void* block, std::size_t size) noexcept {
  return heap_quota == nullptr ? next().realloc(block, size) : reallocate_within_quota(block, size);
}

void* memalign(std::size_t alignment, std::size_t size) noexcept {
  return allocate_for_c(size, [=] { return next().memalign(alignment, size); });
}

void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
  return memalign(alignment, size);
}

int posix_memalign(void** result, std::size_t alignment, std::size_t size) noexcept {
  if (alignment < sizeof(void*) || (alignment & (alignment - 1)) != 0) {
    return EINVAL;
  }
  void* const block = memalign(alignment, size);
  if (block == nullptr) {
    return ENOMEM;
  }
  *result = block;
  return 0;
}

void free(void* block) noexcept {
  free_block(block);
}

}  // extern "C"
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
#pragma GCC visibility pop

}  // namespace panto::platform

// The other forms end in these, or in the functions above.
void* operator new(std::size_t size) {
  return panto::platform::allocate_for_new(size);
}

void operator delete(void* block) noexcept {
  panto::platform::free_block(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
  panto::platform::free_block(block);
}

#else

namespace panto::platform {

bool can_meter_heap() {
  return false;
}

void meter_heap(HeapQuota& /*quota*/) {}

}  // namespace panto::platform

#endif
