#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace panto::codec {

/// Objects that are dear to make, each lent to one thread at a time.
template <class T>
class Pool {
 public:
  explicit Pool(std::function<std::unique_ptr<T>()> make = [] { return std::make_unique<T>(); })
      : make_(std::move(make)) {}

  /// Calls `use` with an idle object or a new one. If `use` throws, the object is dropped.
  template <class Use>
  void lend(const Use& use) {
    std::unique_ptr<T> object = take();
    use(*object);
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(object));
  }

  /// Empties the pool, once nothing is lent.
  std::vector<std::unique_ptr<T>> drain() { return std::exchange(idle_, {}); }

 private:
  std::unique_ptr<T> take() {
    std::unique_lock lock(mutex_);
    if (idle_.empty()) {
      lock.unlock();
      return make_();
    }
    std::unique_ptr<T> object = std::move(idle_.back());
    idle_.pop_back();
    return object;
  }

  std::function<std::unique_ptr<T>()> make_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<T>> idle_;
};

}  // namespace panto::codec
