#include "base/workers.hpp"

#include <algorithm>
#include <condition_variable>
#include <cstdlib>
#include <exception>
#include <list>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include <pthread.h>

#include "panto/control.hpp"
#include "platform/threads.hpp"

namespace panto {
namespace {

// The loop whose work this thread is doing, which is the parent of any loop that the work opens.
thread_local const void* current_loop = nullptr;

}  // namespace

class Workers::Pool {
 public:
  /// It is never destroyed, as other threads may still be rendering while the process exits.
  static Pool& of_process();

  void for_each(Workers& owner, std::size_t count, const std::function<void(std::size_t)>& work);

 private:
  using Lock = std::unique_lock<std::mutex>;

  struct Loop {
    Workers& owner;
    const std::function<void(std::size_t)>& work;
    std::size_t count = 0;
    const void* parent = current_loop;
    std::size_t next = 0;
    std::size_t running = 0;
    std::exception_ptr error;
    std::size_t error_index = 0;
    /// Wakes the thread that opened it.
    std::condition_variable changed;

    bool is_open() const { return next < count && !error; }
    bool wants_helper() const { return is_open() && owner.helpers_at_work_ < owner.size_ - 1; }
  };

  struct Helper {
    std::thread thread;
    bool is_busy = false;
    bool is_dismissed = false;
  };

  void open(Loop& loop);
  void start_helpers(std::size_t wanted);
  void dismiss_idle_helpers();
  void serve(Helper& helper);
  static void run_next(Loop& loop, Lock& lock);
  Loop* open_loop_within(const Loop& outer) const;

  std::mutex mutex_;
  std::condition_variable helper_wanted_;
  std::vector<Loop*> loops_;
  std::list<Helper> helpers_;
};

int available_cores() {
  return platform::allowed_cores();
}

Workers::Workers(int size) : size_(size > 0 ? size : available_cores()) {}

void Workers::for_each(std::size_t count, const std::function<void(std::size_t)>& work) {
  if (size_ > 1 && count > 1) {
    Pool::of_process().for_each(*this, count, work);
    return;
  }
  for (std::size_t index = 0; index < count; ++index) {
    work(index);
  }
}

Workers::Pool& Workers::Pool::of_process() {
  static Pool* pool = [] {
    // No idle thread outlives the library's code, or makes a host think that forking is unsafe.
    const auto dismiss = [] { of_process().dismiss_idle_helpers(); };
    std::atexit(dismiss);
    // A child has none of its parent's threads, one of which may hold the lock.
    pthread_atfork(dismiss, nullptr, [] { new (&of_process()) Pool; });
    return new Pool;
  }();
  return *pool;
}

void Workers::Pool::for_each(Workers& owner, std::size_t count,
                             const std::function<void(std::size_t)>& work) {
  Loop loop{.owner = owner, .work = work, .count = count};
  Lock lock(mutex_);
  open(loop);
  while (loop.is_open() || loop.running > 0) {
    // While it waits, this thread helps only with loops that its own loop waits for. Other work
    // might need a lock that the caller holds.
    if (Loop* next = loop.is_open() ? &loop : open_loop_within(loop)) {
      run_next(*next, lock);
    } else {
      loop.changed.wait(lock);
    }
  }
  std::erase(loops_, &loop);
  if (loop.error) {
    std::rethrow_exception(loop.error);
  }
}

void Workers::Pool::open(Loop& loop) {
  const std::size_t wanted = std::min<std::size_t>(loop.owner.size_, loop.count) - 1;
  start_helpers(wanted);
  loops_.push_back(&loop);
  for (std::size_t woken = 0; woken < std::min(wanted, helpers_.size()); ++woken) {
    helper_wanted_.notify_one();
  }
  if (const auto parent = std::ranges::find(loops_, loop.parent); parent != loops_.end()) {
    (*parent)->changed.notify_one();
  }
}

void Workers::Pool::start_helpers(std::size_t wanted) {
  try {
    while (helpers_.size() < wanted) {
      std::list<Helper> started(1);
      Helper& helper = started.front();
      helper.thread = std::thread([this, &helper] { serve(helper); });
      helpers_.splice(helpers_.end(), started);
    }
  } catch (const std::system_error&) {
    // The system has no more threads to give; those we have do the work.
  }
}

void Workers::Pool::dismiss_idle_helpers() {
  std::list<Helper> dismissed;
  Lock lock(mutex_);
  for (auto next = helpers_.begin(); next != helpers_.end();) {
    if (const auto helper = next++; !helper->is_busy) {
      helper->is_dismissed = true;
      dismissed.splice(dismissed.end(), helpers_, helper);
    }
  }
  lock.unlock();
  helper_wanted_.notify_all();
  for (Helper& helper : dismissed) {
    helper.thread.join();
  }
}

void Workers::Pool::serve(Helper& helper) {
  Lock lock(mutex_);
  while (!helper.is_dismissed) {
    const auto found = std::ranges::find_if(loops_, &Loop::wants_helper);
    if (found == loops_.end()) {
      helper_wanted_.wait(lock);
      continue;
    }
    Loop& loop = **found;
    helper.is_busy = true;
    ++loop.owner.helpers_at_work_;
    run_next(loop, lock);
    --loop.owner.helpers_at_work_;
    helper.is_busy = false;
  }
}

void Workers::Pool::run_next(Loop& loop, Lock& lock) {
  const std::size_t index = loop.next++;
  ++loop.running;
  lock.unlock();

  std::exception_ptr error;
  const void* const outer = std::exchange(current_loop, &loop);
  try {
    loop.work(index);
  } catch (...) {
    error = std::current_exception();
  }
  current_loop = outer;

  lock.lock();
  if (error && (!loop.error || index < loop.error_index)) {
    loop.error = std::move(error);
    loop.error_index = index;
  }
  if (--loop.running == 0 && !loop.is_open()) {
    loop.changed.notify_one();
  }
}

Workers::Pool::Loop* Workers::Pool::open_loop_within(const Loop& outer) const {
  const auto found = std::ranges::find_if(loops_, [&outer](const Loop* loop) {
    return loop->parent == &outer && &loop->owner == &outer.owner && loop->is_open();
  });
  return found == loops_.end() ? nullptr : *found;
}

}  // namespace panto
