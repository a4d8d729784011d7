#include "platform/folders.hpp"

#include <memory>
#include <string_view>

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

namespace panto::platform {
namespace {

struct CloseFolder {
  void operator()(DIR* listing) const { closedir(listing); }
};

/// The `S_IFMT` bits, which most file systems give along with the name.
mode_t type_of(const dirent& entry, DIR* listing) {
#if defined(DTTOIF)
  if (entry.d_type != DT_UNKNOWN) {
    return DTTOIF(entry.d_type);
  }
#endif
  struct stat status {};
  fstatat(dirfd(listing), entry.d_name, &status, AT_SYMLINK_NOFOLLOW);
  return status.st_mode & S_IFMT;
}

}  // namespace

std::vector<FolderEntry> list_folder(const std::string& folder, ListingOptions options) {
  std::vector<FolderEntry> entries;
  const std::unique_ptr<DIR, CloseFolder> listing(opendir(folder.c_str()));
  while (const dirent* const entry = listing ? readdir(listing.get()) : nullptr) {
    const std::string_view name = entry->d_name;
    const mode_t type = type_of(*entry, listing.get());
    if (name != "." && name != ".." && (options.files || S_ISDIR(type) || S_ISLNK(type))) {
      entries.push_back({std::string(name), S_ISLNK(type)});
    }
  }
  return entries;
}

}  // namespace panto::platform
