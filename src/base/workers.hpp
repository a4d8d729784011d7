#pragma once

#include <condition_variable>
#include <cstddef>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace panto {

/// Threads that share out loops. None is started before a loop can use it.
class Workers {
 public:
  /// `size` counts the calling thread; 0 is one for each core.
  explicit Workers(int size);
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  int size() const { return size_; }

  /// Calls `work` for each index below `count` and returns when all have ended. Indices start in
  /// rising order, and `work` may itself call for_each. After an exception no further index
  /// starts, and the exception of the lowest index is rethrown.
  void for_each(std::size_t count, const std::function<void(std::size_t)>& work);

 private:
  struct Loop;
  using Lock = std::unique_lock<std::mutex>;

  void start_threads(std::size_t wanted);
  void serve();
  void run_next(Loop& loop, Lock& lock);
  Loop* open_loop_within(const Loop* outer) const;

  int size_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Loop*> loops_;
  bool closing_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace panto
