#include "parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "panto/control.hpp"

namespace panto::cli {

int thread_count(int jobs) {
  return jobs > 0 ? jobs : available_cores();
}

void run_in_parallel(std::size_t count, int jobs,
                     const std::function<void(std::size_t index, int threads)>& work) {
  const std::size_t threads = thread_count(jobs);
  const std::size_t workers = std::clamp<std::size_t>(count, 1, threads);
  std::atomic<std::size_t> next = 0;
  std::mutex error_mutex;
  std::exception_ptr error;
  const auto serve = [&] {
    try {
      for (std::size_t index = next++; index < count; index = next++) {
        work(index, static_cast<int>(threads / workers));
      }
    } catch (...) {
      next = count;
      const std::lock_guard lock(error_mutex);
      error = error ? error : std::current_exception();
    }
  };

  std::vector<std::jthread> helpers;
  try {
    while (helpers.size() + 1 < workers) {
      helpers.emplace_back(serve);
    }
  } catch (const std::system_error&) {
    // The threads that the system did give share the work.
  }
  serve();
  helpers.clear();
  if (error) {
    std::rethrow_exception(error);
  }
}

}  // namespace panto::cli
