#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace panto::cli {

/// A device and an inode: the same for every path and link that leads to one file.
using FileIdentity = std::pair<std::uint64_t, std::uint64_t>;

/// Empty for anything but a regular file. "-" is standard input.
std::optional<FileIdentity> identity_of(const std::string& path);

/// Whether what is read from it or written to it cannot be taken back: "-", a pipe or a device.
bool is_stream(const std::string& path);

/// Keeps the command from writing over what it reads.
class InputGuard {
 public:
  explicit InputGuard(std::vector<std::string> inputs) : inputs_(std::move(inputs)) {}

  /// Throws `UsageError` if `output` leads to one of the inputs.
  void check(const std::string& output);

 private:
  /// Emptied into `identities_` when an output first turns out to exist.
  std::vector<std::string> inputs_;
  std::vector<FileIdentity> identities_;
};

}  // namespace panto::cli
