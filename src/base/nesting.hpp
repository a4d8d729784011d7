#pragma once

#include "base/task.hpp"

namespace panto {

/// Fails, rather than letting the stack overflow, when this thread has little of it left. That can
/// only happen with the nesting limit lifted or on a caller's small stack.
void require_stack_room(Position where = {});

/// One level of a recursion over input. `depth` is the recursion's own counter.
class NestingGuard {
 public:
  NestingGuard(int& depth, const Task& task, Position where = {}) : depth_(depth) {
    task.require(Limit::nesting, depth + 1, where);
    require_stack_room(where);
    ++depth_;
  }
  NestingGuard(const NestingGuard&) = delete;
  NestingGuard& operator=(const NestingGuard&) = delete;
  ~NestingGuard() { --depth_; }

 private:
  int& depth_;
};

}  // namespace panto
