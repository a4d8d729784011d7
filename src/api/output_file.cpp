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
#include "platform/files.hpp"

namespace panto::api {
namespace {

namespace fs = std::filesystem;

constexpr mode_t new_file_mode = 0666;
constexpr mode_t permission_bits = 0777;

/// As far as this user and the file system allow.
void copy_ownership(const struct stat& from, int descriptor) {
  [[maybe_unused]] const int refused = fchown(descriptor, from.st_uid, from.st_gid);
  fchmod(descriptor, from.st_mode & permission_bits);
}

}  // namespace

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  std::optional<fs::path> target = platform::find_replaceable(path_);
  if (!target) {
    file_ = platform::Descriptor(open(path_.c_str(), O_WRONLY | O_TRUNC | O_CLOEXEC | O_NOCTTY));
    if (!file_) {
      fail();
    }
    return;
  }
  target_ = std::move(*target);
  struct stat old {};
  const bool replaces = stat(target_.c_str(), &old) == 0;
  // Renaming needs no permission on the file itself, but a read-only file is meant to stay.
  if (replaces && faccessat(AT_FDCWD, target_.c_str(), W_OK, AT_EACCESS) != 0) {
    fail();
  }
  open_draft();
  if (replaces) {
    copy_ownership(old, file_.number());
  }
}

OutputFile::~OutputFile() {
  if (!draft_.empty()) {
    unlink(draft_.c_str());
  }
}

template <class Create>
void OutputFile::claim_draft_name(Create create) {
  const std::string stem = concat(".panto-", std::to_string(getpid()), "-");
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
  const fs::path folder = target_.has_parent_path() ? target_.parent_path() : ".";
  file_ = platform::open_nameless(folder, new_file_mode);
  if (!file_) {
    claim_draft_name([this](const char* name) {
      file_ =
          platform::Descriptor(open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, new_file_mode));
      return static_cast<bool>(file_);
    });
  }
}

void OutputFile::write(std::string_view bytes) {
  if (!platform::write_all(file_.number(), bytes)) {
    fail();
  }
}

void OutputFile::name_draft() {
  const auto link_as = [this](const char* name) { return platform::give_name(file_, name); };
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
  if (close(file_.release()) != 0) {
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
