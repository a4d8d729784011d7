// How the C library's heap deals with the system. Each function does nothing where it offers no
// say.
#pragma once

#include <cstddef>

namespace panto::platform {

/// Puts the process's heap on huge pages, and keeps what is freed for use again. The first touch of
/// each small page is a fault, and in a virtual machine those take longer than painting does.
/// To be called before any thread starts.
void tune_heap_for_speed(int cores);

/// Undoes that: pages are small, and a free stretch of `kept_bytes` goes back to the system.
void tune_heap_for_size(std::size_t kept_bytes);

/// For threads that each lay out files or frames of their own, and would queue for the one heap.
/// To be called before any thread starts.
void give_threads_own_heaps();

/// Hands the pages that hold only freed blocks back to the system. It allocates nothing.
void trim_heap();

}  // namespace panto::platform
