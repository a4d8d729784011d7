#include "base/workers.hpp"

#include <algorithm>
#include <exception>
#include <system_error>
#include <utility>

#include <sched.h>

#include "panto/control.hpp"

namespace panto {
namespace {

// The loop whose work this thread is doing, which is the parent of any loop that the work opens.
thread_local const void* current_loop = nullptr;

}  // namespace

struct Workers::Loop {
  const std::function<void(std::size_t)>& work;
  std::size_t count = 0;
  const void* parent = current_loop;
  std::size_t next = 0;
  std::size_t running = 0;
  std::exception_ptr error;
  std::size_t error_index = 0;

  bool is_open() const { return next < count && !error; }
};

int available_cores() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return CPU_COUNT(&allowed);
  }
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

Workers::Workers(int size) : size_(size > 0 ? size : available_cores()) {}

Workers::~Workers() {
  {
    const Lock lock(mutex_);
    closing_ = true;
  }
  changed_.notify_all();
  for (std::thread& thread : threads_) {
    thread.join();
  }
}

void Workers::for_each(std::size_t count, const std::function<void(std::size_t)>& work) {
  if (size_ == 1 || count <= 1) {
    for (std::size_t index = 0; index < count; ++index) {
      work(index);
    }
    return;
  }

  Loop loop{.work = work, .count = count};
  Lock lock(mutex_);
  start_threads(std::min<std::size_t>(size_, count) - 1);
  loops_.push_back(&loop);
  changed_.notify_all();
  while (loop.is_open() || loop.running > 0) {
    // While it waits, this thread helps only with loops that its own loop waits for. Other work
    // might need a lock that the caller holds.
    if (Loop* open = loop.is_open() ? &loop : open_loop_within(&loop)) {
      run_next(*open, lock);
    } else {
      changed_.wait(lock);
    }
  }
  std::erase(loops_, &loop);
  if (loop.error) {
    std::rethrow_exception(loop.error);
  }
}

void Workers::start_threads(std::size_t wanted) {
  try {
    while (threads_.size() < wanted) {
      threads_.emplace_back([this] { serve(); });
    }
  } catch (const std::system_error&) {
    // The system has no more threads to give; those we have do the work.
  }
}

void Workers::serve() {
  Lock lock(mutex_);
  while (!closing_) {
    const auto open = std::ranges::find_if(loops_, &Loop::is_open);
    if (open != loops_.end()) {
      run_next(**open, lock);
    } else {
      changed_.wait(lock);
    }
  }
}

void Workers::run_next(Loop& loop, Lock& lock) {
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
    changed_.notify_all();
  }
}

Workers::Loop* Workers::open_loop_within(const Loop* outer) const {
  const auto found = std::ranges::find_if(
      loops_, [outer](const Loop* loop) { return loop->parent == outer && loop->is_open(); });
  return found == loops_.end() ? nullptr : *found;
}

}  // namespace panto
