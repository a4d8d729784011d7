#include "api/output_file.hpp"

#include <cerrno>
#include <optional>
#include <string>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/failure.hpp"
#include "base/strings.hpp"

namespace panto::api {
namespace {

namespace fs = std::filesystem;

constexpr mode_t new_file_mode = 0666;
constexpr mode_t permission_bits = 0777;
constexpr const char* own_descriptors = "/proc/self/fd/";

/// /dev/stdout leads through such a name. Replacing the file behind it would cut off whoever holds
/// it open.
bool names_descriptor(const fs::path& path) {
  return path.native().starts_with("/dev/fd/") || path.native().starts_with("/proc/");
}

struct Replaceable {
  fs::path path;
  /// Empty for a new file.
  std::optional<struct stat> status;
};

/// The regular file or free name at the end of any links; else nothing.
std::optional<Replaceable> find_replaceable(fs::path path) {
  constexpr int most_links = 40;
  for (int links = 0; links < most_links && !names_descriptor(path); ++links) {
    struct stat status {};
    if (lstat(path.c_str(), &status) != 0) {
      return errno == ENOENT && !path.empty() ? std::optional(Replaceable{path}) : std::nullopt;
    }
    if (!S_ISLNK(status.st_mode)) {
      return S_ISREG(status.st_mode) ? std::optional(Replaceable{path, status}) : std::nullopt;
    }
    std::error_code ignored;
    path = path.parent_path() / fs::read_symlink(path, ignored);
  }
  return std::nullopt;
}

/// As far as this user and the file system allow.
void copy_ownership(const struct stat& from, int descriptor) {
  [[maybe_unused]] const int refused = fchown(descriptor, from.st_uid, from.st_gid);
  fchmod(descriptor, from.st_mode & permission_bits);
}

}  // namespace

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  const std::optional<Replaceable> old = find_replaceable(path_);
  if (!old) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_TRUNC | O_CLOEXEC | O_NOCTTY);
    if (descriptor_ < 0) {
      fail();
    }
    return;
  }
  target_ = old->path;
  // Renaming needs no permission on the file itself, but a read-only file is meant to stay.
  if (old->status && faccessat(AT_FDCWD, target_.c_str(), W_OK, AT_EACCESS) != 0) {
    fail();
  }
  open_draft();
  if (old->status) {
    copy_ownership(*old->status, descriptor_);
  }
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) {
    close(descriptor_);
  }
  if (!draft_.empty()) {
    unlink(draft_.c_str());
  }
}

template <class Create>
void OutputFile::claim_draft_name(Create create) {
  const std::string stem = concat(".panto-", std::to_string(gettid()), "-");
  for (int attempt = 0;; ++attempt) {
    fs::path name = target_.parent_path() / concat(stem, std::to_string(attempt), ".tmp");
    if (create(name.c_str())) {
      draft_ = std::move(name);
      return;
    }
    if (errno != EEXIST) {
      fail();
    }
  }
}

void OutputFile::open_draft() {
  // A nameless file is given its name through /proc.
  static const bool can_name = access(own_descriptors, F_OK) == 0;
  if (can_name) {
    const fs::path folder = target_.has_parent_path() ? target_.parent_path() : ".";
    descriptor_ = open(folder.c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, new_file_mode);
  }
  if (descriptor_ < 0) {
    claim_draft_name([this](const char* name) {
      descriptor_ = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, new_file_mode);
      return descriptor_ >= 0;
    });
  }
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno != EINTR) {
      fail();
    }
  }
}

void OutputFile::name_draft() {
  const auto link_as = [nameless =
                            own_descriptors + std::to_string(descriptor_)](const char* name) {
    return linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
  };
  if (link_as(target_.c_str())) {
    draft_ = target_;
  } else {
    claim_draft_name(link_as);
  }
}

void OutputFile::commit() {
  if (!target_.empty() && draft_.empty()) {
    name_draft();
  }
  // A network file system may report a full disk only now.
  if (close(std::exchange(descriptor_, -1)) != 0) {
    fail();
  }
  if (draft_ != target_ && rename(draft_.c_str(), target_.c_str()) != 0) {
    fail();
  }
  draft_.clear();
}

void OutputFile::fail() const {
  const std::string cause = std::generic_category().message(errno);
  throw Failure({Code::cannot_write, "cannot write the file: " + cause, path_.string()});
}

}  // namespace panto::api
