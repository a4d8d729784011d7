#pragma once

#include <cstddef>
#include <functional>

namespace panto::cli {

/// What --jobs asks for, where 0 is one for each core that this process may use.
int thread_count(int jobs);

/// One try at a piece of work.
struct Attempt {
  /// How many it may use itself.
  int threads = 1;
  /// Whether its thread is the only one at work in the process.
  bool is_alone = true;

  /// Whether memory has run out, and other threads may be to blame. Work that throws then is tried
  /// again alone.
  bool is_crowded_out() const;
  /// Throws if it is crowded out. Work that catches its own failures calls this before it reports
  /// one.
  void give_way() const;
};

using ParallelWork = std::function<void(std::size_t index, const Attempt& attempt)>;

/// Calls `work` for each index below `count`, on up to `jobs` threads, and again for those that are
/// crowded out. After any other exception no further index starts, and the first is rethrown.
void run_in_parallel(std::size_t count, int jobs, const ParallelWork& work);

}  // namespace panto::cli
