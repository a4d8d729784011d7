#pragma once

#include <array>
#include <cstdint>
#include <mutex>

#include "base/limits.hpp"

namespace panto {

/// The memory that one call needs, going by what it counts for the other limits. All the tasks of
/// the call share it, and any thread may call any member.
class MemoryEstimate {
 public:
  /// `held` is what the call's document takes already.
  MemoryEstimate(std::uint64_t most, std::uint64_t held) : most_(most), total_(held) {}

  /// Whether a limit counts bytes that are held and then given back, rather than things that stay.
  static bool is_passing(Limit limit) {
    return limit == Limit::layer_bytes || limit == Limit::memory_bytes;
  }

  /// Notes that the count of a limit has come to `count`. Only the highest count of things that
  /// stay matters, as each frame or attempt replaces the one before. Passing bytes must only fit
  /// now. False, and nothing is noted, if the estimate would be too large.
  bool reach(Limit limit, std::uint64_t count);
  /// The same for passing bytes that are kept until they are released.
  bool hold(std::uint64_t bytes);
  void release(std::uint64_t bytes);

  std::uint64_t total() const;

 private:
  std::uint64_t room() const { return total_ < most_ ? most_ - total_ : 0; }

  std::uint64_t most_;
  mutable std::mutex mutex_;
  std::uint64_t total_;
  std::array<std::uint64_t, limit_count> highest_counts_{};
};

}  // namespace panto
