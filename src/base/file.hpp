#pragma once

#include <filesystem>
#include <string>

#include "base/task.hpp"

namespace panto {

enum class FileKind {
  /// For files that the caller names: a pipe or a device is read like any other.
  any,
  /// For files that a document names: anything that could block or never end is refused. The path
  /// is absolute, and must lead through no link.
  regular,
};

/// All of a file's bytes, within the limit on input. Fails with `cannot_read`.
std::string read_file(const std::filesystem::path& path, FileKind kind, const Task& task);

}  // namespace panto
