#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <optional>
#include <stop_token>

#include "platform/heap/resident.hpp"

namespace panto::platform {

/// Decides which allocations a process may make, if it is to stay near a size.
///
/// A block is resident only once it is touched, and can stay so after it is freed. So the quota is
/// exhausted when either the blocks in use, or the resident pages that trimming leaves, would pass
/// the size by an eighth. That asks all work to stop. Until it does, each thread may overdraw a
/// little, because C libraries bear the failure of a small allocation badly. With every margin
/// used, the process is less than a third over the size.
///
/// But for `renew`, no member allocates, and any thread may call any.
class HeapQuota {
 public:
  struct System {
    std::optional<ResidentMemory> (*resident_memory)();
    void (*trim_heap)();
  };

  /// What one thread has to itself, so that few allocations touch anything shared.
  struct Account {
    /// What it may allocate before the process is measured again.
    std::int64_t credit = 0;
    /// The one of the quota's counters that it uses; null until it needs one.
    std::atomic<std::int64_t>* in_use = nullptr;
    std::int64_t overdraft = 0;
    /// The renewal that `overdraft` counts from.
    unsigned renewal = 0;
  };

  /// How much of a thread's overdraft an allocation may use.
  enum class Urgency : std::uint8_t {
    /// Half, for a caller that can unwind.
    low,
    high
  };

  /// For up to so many threads at work at once.
  HeapQuota(std::int64_t bytes, int threads, System system);

  /// Whether a block may be allocated. If so, it counts until it is released.
  bool admit(Account& account, std::size_t size, Urgency urgency);
  /// For a block that is freed, or was admitted and not made.
  void release(Account& account, std::size_t size);
  /// For what the allocator adds to an admitted block.
  void add_overhead(Account& account, std::size_t size);

  /// It stays so until it is renewed.
  bool is_exhausted() const { return is_exhausted_.load(std::memory_order_relaxed); }
  /// It is stopped by the next exhaustion, or was by the present one.
  std::stop_token stop_token() const;
  /// For when the work has stopped.
  void renew();

 private:
  /// Each has a cache line to itself. They are not the threads' own, since a thread may end at any
  /// time.
  struct alignas(128) Counter {
    std::atomic<std::int64_t> bytes = 0;
  };

  bool extend_credit(Account& account, std::int64_t size);
  bool has_room_for(std::int64_t size);
  bool overdraw(Account& account, std::int64_t size, Urgency urgency);
  void count(Account& account, std::int64_t bytes);
  std::int64_t in_use() const;
  ResidentMemory measure() const;

  /// Their sum is what has been allocated less what has been freed.
  std::array<Counter, 16> counters_;
  System system_;
  std::int64_t ceiling_;
  /// How far past the ceiling freed pages may go, so that a heap near it is not trimmed constantly.
  std::int64_t trimming_margin_;
  std::int64_t credit_step_;
  std::int64_t most_overdraft_;

  std::atomic<std::size_t> next_counter_ = 0;
  std::atomic<bool> is_exhausted_ = false;
  std::atomic<unsigned> renewals_ = 0;

  /// It guards the two members below it.
  mutable std::mutex measuring_;
  std::stop_source stop_;
  /// Admitted since the last trimming, and perhaps not yet touched.
  std::int64_t admitted_ = 0;
};

}  // namespace panto::platform
