#pragma once

#include <cstddef>
#include <functional>

namespace panto {

/// Shares out loops between the calling thread and the process's helper threads. A helper is
/// started when a loop can first use it, and then serves every `Workers`: calls that come one after
/// another start no threads, and calls that come at once do not multiply them.
class Workers {
 public:
  /// `size` counts the calling thread; 0 is one for each core.
  explicit Workers(int size);
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;

  int size() const { return size_; }

  /// Calls `work` for each index below `count` and returns when all have ended. Indices start in
  /// rising order, and `work` may itself call for_each. After an exception no further index
  /// starts, and the exception of the lowest index is rethrown.
  void for_each(std::size_t count, const std::function<void(std::size_t)>& work);

 private:
  class Pool;

  int size_;
  /// How many helpers are in its loops now. The pool's lock guards it.
  int helpers_at_work_ = 0;
};

}  // namespace panto
