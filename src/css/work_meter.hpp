#pragma once

#include <algorithm>
#include <cstdint>

#include "base/task.hpp"

namespace panto::css {

/// Spends `Limit::selector_work` in batches, since one step costs less than an atomic addition, and
/// checks for cancellation as it does. A step is a few nanoseconds of work, or a few bytes kept.
class WorkMeter {
 public:
  explicit WorkMeter(Task& task)
      : task_(task), batch_(std::min(largest_batch, task.limits().get(Limit::selector_work))) {}

  void add(std::uint64_t steps) {
    steps_ += steps;
    if (steps_ - spent_ > batch_) {
      task_.checkpoint();
      task_.spend(Limit::selector_work, steps_ - spent_);
      spent_ = steps_;
    }
  }

  std::uint64_t steps() const { return steps_; }
  Task& task() const { return task_; }

 private:
  static constexpr std::uint64_t largest_batch = 1 << 14;

  Task& task_;
  std::uint64_t batch_;
  std::uint64_t steps_ = 0;
  std::uint64_t spent_ = 0;
};

}  // namespace panto::css
