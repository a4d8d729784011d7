#pragma once

#include <cstdint>
#include <optional>

namespace panto::platform {

/// The bytes of the process that lie in physical memory.
struct ResidentMemory {
  std::int64_t total = 0;
  /// The part that mirrors files, such as code and fonts.
  std::int64_t mapped = 0;
};

/// Empty where the system does not tell. It allocates nothing. The first call opens a file in /proc
/// and keeps it open, so it must come before a sandbox hides that folder.
std::optional<ResidentMemory> resident_memory();

}  // namespace panto::platform
