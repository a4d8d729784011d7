#include "convert/input_guard.hpp"

#include <algorithm>
#include <filesystem>
#include <system_error>

#include <sys/stat.h>
#include <unistd.h>

#include "command.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {

std::optional<FileIdentity> identity_of(const std::string& path) {
  struct stat status {};
  const int error =
      path == standard_stream ? fstat(STDIN_FILENO, &status) : stat(path.c_str(), &status);
  if (error != 0 || !S_ISREG(status.st_mode)) {
    return std::nullopt;
  }
  return FileIdentity(status.st_dev, status.st_ino);
}

bool is_stream(const std::string& path) {
  std::error_code ignored;
  return path == standard_stream || std::filesystem::is_other(path, ignored);
}

void InputGuard::check(const std::string& output) {
  const std::optional<FileIdentity> target = identity_of(output);
  if (!target) {
    return;
  }
  if (!inputs_.empty()) {
    for (const std::string& input : std::exchange(inputs_, {})) {
      if (const std::optional<FileIdentity> identity = identity_of(input)) {
        identities_.push_back(*identity);
      }
    }
    std::ranges::sort(identities_);
  }
  if (std::ranges::binary_search(identities_, *target)) {
    throw UsageError(join("the output ", output, " would overwrite an input; nothing was written"));
  }
}

}  // namespace panto::cli
