#pragma once

#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <stop_token>

#include "panto/export.h"

namespace panto {

/// Ends a structure, so that later releases can add members to it without changing its size.
class Reserved {
  [[maybe_unused]] std::array<std::uint64_t, 8> zeros_{};
};

/// What is left of a `Reserved` once new members have taken so many of its 64-bit words. Programs
/// that were built before them leave those members zero.
template <std::size_t Taken>
class ReservedLess {
  [[maybe_unused]] std::array<std::uint64_t, sizeof(Reserved) / 8 - Taken> zeros_{};
};

/// How one call runs. A call that is stopped fails promptly with `Code::cancelled`.
struct Control {
  /// 0 is one for each core. With 1 the library starts no thread. The result is the same.
  int threads = 0;
  std::stop_token stop{};
  std::optional<std::chrono::steady_clock::time_point> deadline{};
  /// Fails the call if it gives a warning, before any file is replaced.
  bool strict = false;
  Reserved reserved{};
};

/// The number of cores that this process may run on.
PANTO_API int available_cores();

/// For `Control::deadline`: so many seconds from now.
PANTO_API std::chrono::steady_clock::time_point deadline_after(double seconds);

}  // namespace panto
