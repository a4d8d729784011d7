#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>

#include "base/failure.hpp"
#include "base/limits.hpp"
#include "base/memory_estimate.hpp"
#include "base/report.hpp"
#include "base/workers.hpp"

namespace panto {

struct TaskOptions {
  Limits limits;
  /// Threads to work with, the caller's included; 0 is one for each core.
  int threads = 1;
  std::stop_token stop;
  std::optional<std::chrono::steady_clock::time_point> deadline;
  /// Null unless `Limit::memory_bytes` is set.
  std::shared_ptr<MemoryEstimate> memory;
};

/// One call into the library: what it may spend, when it must stop, its threads and its warnings.
/// Every stage takes one. All members may be called from several threads at once.
class Task {
 public:
  explicit Task(TaskOptions options = {});

  void warn(Code code, Position where, std::string message) {
    report_.add(code, where, std::move(message));
  }
  Report& report() { return report_; }

  /// For a part of the call that has the limits and its warnings to itself.
  const TaskOptions& options() const { return options_; }
  const Limits& limits() const { return options_.limits; }
  /// Fails if `amount` by itself is past the limit.
  void require(Limit limit, std::uint64_t amount, Position where = {}) const {
    if (amount > options_.limits.get(limit)) {
      fail_on(limit, where);
    }
    if (options_.memory && !options_.memory->reach(limit, amount)) {
      fail_on(Limit::memory_bytes, where);
    }
  }
  /// Adds `amount` to the task's running total, or fails if that would pass the limit.
  void spend(Limit limit, std::uint64_t amount, Position where = {});
  /// Takes back from the total what is no longer held, such as a freed layer.
  void refund(Limit limit, std::uint64_t amount);
  std::uint64_t spent(Limit limit) const { return spent_[static_cast<std::size_t>(limit)]; }

  /// Fails if the caller has cancelled or the deadline has passed. Long loops call it.
  void checkpoint() const;

  int threads() const { return workers_.size(); }
  /// See Workers::for_each. Results must not depend on which thread runs which index.
  void for_each(std::size_t count, const std::function<void(std::size_t)>& work);

 private:
  [[noreturn]] void fail_on(Limit limit, Position where) const;

  TaskOptions options_;
  Report report_;
  std::array<std::atomic<std::uint64_t>, limit_count> spent_{};
  Workers workers_;
};

}  // namespace panto
