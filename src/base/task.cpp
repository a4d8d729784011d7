#include "base/task.hpp"

#include <utility>

#include "base/strings.hpp"

namespace panto {

Task::Task(TaskOptions options) : options_(std::move(options)), workers_(options_.threads) {}

void Task::spend(Limit limit, std::uint64_t amount, Position where) {
  std::atomic<std::uint64_t>& spent = spent_[static_cast<std::size_t>(limit)];
  std::uint64_t before = spent.load(std::memory_order_relaxed);
  do {
    if (amount > options_.limits.get(limit) - before) {
      fail_on(limit, where);
    }
  } while (!spent.compare_exchange_weak(before, before + amount, std::memory_order_relaxed));

  if (MemoryEstimate* const memory = options_.memory.get()) {
    const bool fits = MemoryEstimate::is_passing(limit) ? memory->hold(amount)
                                                        : memory->reach(limit, before + amount);
    if (!fits) {
      spent.fetch_sub(amount, std::memory_order_relaxed);
      fail_on(Limit::memory_bytes, where);
    }
  }
}

void Task::refund(Limit limit, std::uint64_t amount) {
  spent_[static_cast<std::size_t>(limit)].fetch_sub(amount, std::memory_order_relaxed);
  if (options_.memory && MemoryEstimate::is_passing(limit)) {
    options_.memory->release(amount);
  }
}

void Task::checkpoint() const {
  if (options_.stop.stop_requested()) {
    throw Failure(Code::cancelled, {}, "cancelled");
  }
  if (options_.deadline && std::chrono::steady_clock::now() >= *options_.deadline) {
    throw Failure(Code::cancelled, {}, "stopped because the timeout passed");
  }
}

void Task::for_each(std::size_t count, const std::function<void(std::size_t)>& work) {
  workers_.for_each(count, [&](std::size_t index) {
    checkpoint();
    work(index);
  });
}

void Task::fail_on(Limit limit, Position where) const {
  const LimitRow& row = limit_table()[static_cast<std::size_t>(limit)];
  throw Failure(Code::limit_exceeded, where,
                concat("more than ", std::to_string(options_.limits.get(limit)), " ", row.counts,
                       " (the limit \"", row.name, "\"); if you trust the file, lift it with -u ",
                       "or panto::Limits"));
}

}  // namespace panto
