#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <mutex>

namespace panto::paint {

/// Keeps a multitude of tiny values from escaping a cache's capacity.
inline constexpr std::uint64_t cache_entry_bytes = 512;

/// Values that threads make once and share. Each must depend on its key alone, so that what the
/// cache happens to hold never shows in a picture.
template <class Key, class Value>
class SharedCache {
 public:
  /// It forgets everything when its values come to more than `capacity` bytes.
  explicit SharedCache(std::uint64_t capacity) : capacity_(capacity) {}

  std::uint64_t capacity() const { return capacity_; }

  /// A thread that asks for a value while another makes it waits.
  template <class Make>
  std::shared_ptr<Value> get(const Key& key, std::uint64_t bytes, const Make& make) {
    const std::shared_ptr<Entry> entry = find_or_add(key, bytes);
    const std::lock_guard lock(entry->mutex);
    if (!entry->value) {
      entry->value = make();
    }
    return entry->value;
  }

 private:
  struct Entry {
    std::mutex mutex;
    std::shared_ptr<Value> value;
  };

  std::shared_ptr<Entry> find_or_add(const Key& key, std::uint64_t bytes) {
    const std::lock_guard lock(mutex_);
    if (const auto found = entries_.find(key); found != entries_.end()) {
      return found->second;
    }
    bytes_ += bytes + cache_entry_bytes;
    if (bytes_ > capacity_) {
      entries_.clear();
      bytes_ = bytes;
    }
    return entries_[key] = std::make_shared<Entry>();
  }

  std::uint64_t capacity_;
  std::mutex mutex_;
  std::uint64_t bytes_ = 0;
  std::map<Key, std::shared_ptr<Entry>> entries_;
};

}  // namespace panto::paint
