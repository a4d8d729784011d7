// The ways in which a process can confine itself. None can be undone, and each holds for threads
// that start later, so they are called while the process has one thread.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <tuple>

namespace panto::platform {

/// Why a protection does not hold here. Empty if it holds.
using Lack = std::optional<std::string>;

/// The other two need this first.
Lack forbid_new_privileges();

/// Leaves only the system calls for memory, threads, clocks and files; compile_filter.cpp lists
/// them. Any other fails with ENOSYS.
Lack filter_system_calls();

enum class Access : std::uint8_t {
  read,
  /// Creating, replacing and removing files, but not reading them.
  write,
  /// Both, and making folders.
  keep_cache,
};

/// For a file, or for all in and below a folder. It follows links, and a missing path gives
/// nothing.
struct Permit {
  std::string path;
  Access access = Access::read;

  bool operator<(const Permit& other) const {
    return std::tie(path, access) < std::tie(other.path, other.access);
  }
};

/// Leaves only these, the files that are already open, and the system's libraries and shared data.
Lack restrict_files(const std::set<Permit>& permits);

}  // namespace panto::platform
