#include "parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <new>
#include <thread>
#include <vector>

#include "memory_limit.hpp"
#include "panto/control.hpp"
#include "watchdog.hpp"

namespace panto::cli {
namespace {

class ParallelRun {
 public:
  ParallelRun(std::size_t count, std::size_t threads, const ParallelWork& work)
      : count_(count),
        workers_(std::clamp<std::size_t>(count, 1, threads)),
        threads_(threads),
        work_(work) {
    // A worker stops when it is crowded out, and cannot then count on allocating.
    crowded_out_.reserve(workers_);
  }

  void run() {
    while (next_ < count_) {
      recover_memory();
      run_together();
      if (error_) {
        std::rethrow_exception(error_);
      }
      retry_alone();
    }
  }

 private:
  /// Until the work is done or memory runs out.
  void run_together() {
    std::vector<std::jthread> helpers;
    try {
      while (helpers.size() + 1 < workers_) {
        helpers.emplace_back([this] { serve(); });
      }
    } catch (const std::exception&) {
      // The threads that the system did give share the work.
    }
    serve();
  }

  void serve() {
    for (std::size_t index = next_++; index < count_; index = next_++) {
      const Attempt attempt{.threads = static_cast<int>(threads_ / workers_),
                            .is_alone = threads_ == 1 && !is_work_left()};
      try {
        work_(index, attempt);
      } catch (...) {
        note_failure(index, attempt);
      }
      if (memory_ran_out()) {
        return;
      }
    }
  }

  void note_failure(std::size_t index, const Attempt& attempt) {
    const std::lock_guard lock(mutex_);
    if (attempt.is_crowded_out()) {
      crowded_out_.push_back(index);
    } else {
      next_ = count_;
      error_ = error_ ? error_ : std::current_exception();
    }
  }

  void retry_alone() {
    std::ranges::sort(crowded_out_);
    for (const std::size_t index : crowded_out_) {
      await_work_left();
      recover_memory();
      work_(index, Attempt{});
    }
    crowded_out_.clear();
  }

  std::size_t count_;
  std::size_t workers_;
  std::size_t threads_;
  const ParallelWork& work_;
  std::atomic<std::size_t> next_ = 0;

  std::mutex mutex_;
  std::exception_ptr error_;
  std::vector<std::size_t> crowded_out_;
};

}  // namespace

int thread_count(int jobs) {
  return jobs > 0 ? jobs : available_cores();
}

bool Attempt::is_crowded_out() const {
  return !is_alone && memory_ran_out();
}

void Attempt::give_way() const {
  if (is_crowded_out()) {
    throw std::bad_alloc();
  }
}

void run_in_parallel(std::size_t count, int jobs, const ParallelWork& work) {
  ParallelRun(count, thread_count(jobs), work).run();
  recover_memory();
}

}  // namespace panto::cli
