// The one table of limits.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <string_view>

#include "panto/limits.hpp"

namespace panto {

struct LimitRow {
  Limit limit;
  std::string_view name;
  std::uint64_t default_value;
  /// Completes "more than N ...".
  std::string_view counts;
};

inline constexpr std::uint64_t no_limit = std::numeric_limits<std::uint64_t>::max();
inline constexpr std::size_t limit_count = static_cast<std::size_t>(Limit::paint_work) + 1;

/// In the order of `Limit`.
std::span<const LimitRow, limit_count> limit_table();

}  // namespace panto
