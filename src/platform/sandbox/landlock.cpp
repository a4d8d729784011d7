// https://docs.kernel.org/userspace-api/landlock.html
#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <sstream>
#include <string_view>
#include <system_error>

#include <fcntl.h>
#include <link.h>
#include <linux/landlock.h>
#include <linux/magic.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "platform/descriptor.hpp"
#include "platform/sandbox/sandbox.hpp"

namespace panto::platform {
namespace {

using Rights = std::uint64_t;

// The kernel may be newer than its headers were, so what came after the first ABI is spelled out.
constexpr Rights first_abi_rights = (LANDLOCK_ACCESS_FS_MAKE_SYM << 1) - 1;
constexpr Rights truncate_right = 1U << 14;
constexpr long abi_with_truncate = 3;
constexpr std::uint64_t abstract_sockets_and_signals = 0b11;
constexpr long abi_with_scopes = 6;

struct RulesetAttributes {
  Rights handled_access_fs = 0;
  Rights handled_access_net = 0;
  std::uint64_t scoped = 0;
};

constexpr Rights read_rights = LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR;
constexpr Rights write_rights = LANDLOCK_ACCESS_FS_WRITE_FILE | LANDLOCK_ACCESS_FS_MAKE_REG |
                                LANDLOCK_ACCESS_FS_REMOVE_FILE | truncate_right;
constexpr Rights rights_on_files =
    LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_WRITE_FILE | truncate_right;

Rights rights_for(Access access) {
  switch (access) {
    case Access::read:
      return read_rights;
    case Access::write:
      return write_rights;
    case Access::keep_cache:
      return read_rights | write_rights | LANDLOCK_ACCESS_FS_MAKE_DIR |
             LANDLOCK_ACCESS_FS_REMOVE_DIR;
  }
  return 0;
}

/// HarfBuzz, libavif and iconv's tables are loaded only when a document needs them.
constexpr auto system_places = std::to_array<std::string_view>(
    {"/usr/lib", "/usr/lib64", "/usr/local/lib", "/usr/local/lib64", "/lib", "/lib64", "/usr/share",
     "/nix/store", "/gnu/store", "/etc/ld.so.cache", "/etc/localtime"});

bool is_system_place(std::string_view path) {
  return std::ranges::any_of(system_places, [path](std::string_view place) {
    return path.starts_with(place) && (path.size() == place.size() || path[place.size()] == '/');
  });
}

/// The folders of the libraries that are loaded, and those that the environment adds.
std::set<std::string> library_folders() {
  std::set<std::string> folders;
  const auto note_folder = [](dl_phdr_info* library, std::size_t /*size*/, void* found) {
    if (const std::string_view path = library->dlpi_name; path.starts_with('/')) {
      static_cast<std::set<std::string>*>(found)->emplace(path.substr(0, path.rfind('/')));
    }
    return 0;
  };
  dl_iterate_phdr(note_folder, &folders);
  for (const char* name : {"LD_LIBRARY_PATH", "GCONV_PATH"}) {
    if (const char* const value = std::getenv(name)) {
      std::istringstream list(value);
      for (std::string folder; std::getline(list, folder, ':');) {
        folders.insert(folder);
      }
    }
  }
  return folders;
}

class Ruleset {
 public:
  explicit Ruleset(long abi)
      : handled_(first_abi_rights | (abi >= abi_with_truncate ? truncate_right : 0)) {
    const RulesetAttributes attributes{
        .handled_access_fs = handled_,
        .scoped = abi >= abi_with_scopes ? abstract_sockets_and_signals : 0};
    rules_ = Descriptor(
        static_cast<int>(syscall(SYS_landlock_create_ruleset, &attributes, sizeof attributes, 0)));
  }

  /// The kernel takes no rule for a pipe, and needs none.
  void permit(const char* path, Access access) const {
    Descriptor place(open(path, O_PATH | O_CLOEXEC));
    struct stat status {};
    if (!place || fstat(place.number(), &status) != 0) {
      return;
    }
    const Rights possible = S_ISDIR(status.st_mode) ? handled_ : handled_ & rights_on_files;
    const landlock_path_beneath_attr rule{rights_for(access) & possible, place.number()};
    syscall(SYS_landlock_add_rule, rules_.number(), LANDLOCK_RULE_PATH_BENEATH, &rule, 0);
    // A rule is tied to an inode, and 9P (the drives of WSL) makes a new one for a path that
    // nobody holds open.
    if (struct statfs system{};
        fstatfs(place.number(), &system) == 0 && system.f_type == V9FS_MAGIC) {
      place.release();
    }
  }

  bool enforce() const { return syscall(SYS_landlock_restrict_self, rules_.number(), 0) == 0; }

 private:
  Rights handled_;
  Descriptor rules_;
};

}  // namespace

Lack restrict_files(const std::set<Permit>& permits) {
  const long abi =
      syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION);
  if (abi < 0) {
    return "the kernel or the container does not offer it";
  }
  const Ruleset ruleset(abi);
  for (const std::string_view place : system_places) {
    ruleset.permit(std::string(place).c_str(), Access::read);
  }
  for (const std::string& folder : library_folders()) {
    if (!is_system_place(folder)) {
      ruleset.permit(folder.c_str(), Access::read);
    }
  }
  for (const Permit& permit : permits) {
    ruleset.permit(permit.path.c_str(), permit.access);
  }
  if (!ruleset.enforce()) {
    return std::generic_category().message(errno);
  }
  return std::nullopt;
}

}  // namespace panto::platform
