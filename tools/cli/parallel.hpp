#pragma once

#include <cstddef>
#include <functional>

namespace panto::cli {

/// What --jobs asks for, where 0 is one for each core that this process may use.
int thread_count(int jobs);

/// Calls `work` for each index below `count`, on up to `jobs` threads. Its second argument is the
/// number of threads that it may use itself. After an exception no further index starts, and the
/// first exception is rethrown.
void run_in_parallel(std::size_t count, int jobs,
                     const std::function<void(std::size_t index, int threads)>& work);

}  // namespace panto::cli
