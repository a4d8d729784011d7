#include "platform/files.hpp"

#include <cerrno>
#include <string>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace panto::platform {
namespace {

namespace fs = std::filesystem;

// Passing through a folder needs no permission to list it.
#if defined(O_PATH)
constexpr int pass_through = O_PATH;
#elif defined(O_SEARCH)
constexpr int pass_through = O_SEARCH;
#else
constexpr int pass_through = O_RDONLY;
#endif

/// Replacing the file behind such a name would cut off whoever holds it open.
bool names_descriptor(const fs::path& path) {
  return path.native().starts_with("/dev/fd/") || path.native().starts_with("/proc/");
}

}  // namespace

// Each part is opened from the one before it, so none can be swapped for a link on the way.
Descriptor open_without_links(const fs::path& path, int flags) {
  constexpr int folder_flags = pass_through | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC;
  Descriptor folder(open("/", folder_flags));
  for (const fs::path& part : path.parent_path().relative_path()) {
    if (folder) {
      folder = Descriptor(openat(folder.number(), part.c_str(), folder_flags));
    }
  }
  if (!folder) {
    return {};
  }
  const fs::path name = path.has_filename() ? path.filename() : ".";
  return Descriptor(openat(folder.number(), name.c_str(), flags | O_NOFOLLOW));
}

#if defined(O_TMPFILE)

constexpr const char* own_descriptors = "/proc/self/fd/";

Descriptor open_nameless(const fs::path& folder, mode_t mode) {
  static const bool can_name = access(own_descriptors, F_OK) == 0;
  if (!can_name) {
    errno = ENOTSUP;
    return {};
  }
  return Descriptor(open(folder.c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, mode));
}

bool give_name(const Descriptor& nameless, const char* name) {
  const std::string handle = own_descriptors + std::to_string(nameless.number());
  return linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
}

#else

Descriptor open_nameless(const fs::path& /*folder*/, mode_t /*mode*/) {
  errno = ENOTSUP;
  return {};
}

bool give_name(const Descriptor& /*nameless*/, const char* /*name*/) {
  errno = ENOTSUP;
  return false;
}

#endif

std::optional<fs::path> find_replaceable(fs::path path) {
  constexpr int most_links = 40;
  for (int links = 0; links < most_links && !names_descriptor(path); ++links) {
    struct stat status {};
    if (lstat(path.c_str(), &status) != 0) {
      return errno == ENOENT && !path.empty() ? std::optional(path) : std::nullopt;
    }
    if (!S_ISLNK(status.st_mode)) {
      return S_ISREG(status.st_mode) ? std::optional(path) : std::nullopt;
    }
    std::error_code ignored;
    path = path.parent_path() / fs::read_symlink(path, ignored);
  }
  return std::nullopt;
}

}  // namespace panto::platform
