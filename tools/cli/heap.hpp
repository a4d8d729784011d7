#pragma once

namespace panto::cli {

/// Puts the process's heap on huge pages, and keeps what is freed for use again. The first touch of
/// each small page is a fault, and in a virtual machine those take longer than painting does.
/// To be called before any thread starts. It does nothing where the system offers no such thing.
void tune_heap();

/// For threads that each lay out files or frames of their own, and would queue for the one heap.
/// Also to be called before any thread starts.
void give_threads_own_heaps();

}  // namespace panto::cli
