#pragma once

#include <cstdint>

#include "base/task.hpp"

namespace panto {

/// The checkpoints of a loop whose steps are each cheaper than reading the clock.
class Pacer {
 public:
  static constexpr std::uint64_t work_between_checks = 4096;

  explicit Pacer(const Task& task) : task_(task) {}

  /// One unit of `work` takes about a microsecond at most.
  void step(std::uint64_t work = 1) {
    unchecked_ += work;
    if (unchecked_ >= work_between_checks) {
      unchecked_ = 0;
      task_.checkpoint();
    }
  }

 private:
  const Task& task_;
  std::uint64_t unchecked_ = 0;
};

}  // namespace panto
