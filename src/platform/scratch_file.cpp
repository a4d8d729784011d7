#include "platform/scratch_file.hpp"

#include <cstdlib>
#include <filesystem>
#include <mutex>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include <fcntl.h>
#include <unistd.h>

namespace panto::platform {
namespace {

std::mutex spare_files_mutex;
std::vector<Descriptor> spare_files;

Descriptor open_scratch_file_in(const std::filesystem::path& folder) {
  std::string name = folder / "panto-XXXXXX";
  Descriptor file(mkostemp(name.data(), O_CLOEXEC));
  if (file) {
    unlink(name.c_str());
  }
  return file;
}

/// Unlike `std::tmpfile`, it follows TMPDIR and is closed on exec.
Descriptor open_scratch_file() {
  std::error_code error;
  const std::filesystem::path folder = std::filesystem::temp_directory_path(error);
  Descriptor file = error ? Descriptor() : open_scratch_file_in(folder);
  return file ? std::move(file) : open_scratch_file_in("/tmp");
}

}  // namespace

void ScratchFile::set_aside(int count) {
  const std::lock_guard lock(spare_files_mutex);
  for (int made = 0; made < count; ++made) {
    if (Descriptor file = open_scratch_file()) {
      spare_files.push_back(std::move(file));
    }
  }
}

ScratchFile::ScratchFile() : file_(open_scratch_file()) {
  if (file_) {
    return;
  }
  const std::lock_guard lock(spare_files_mutex);
  if (!spare_files.empty()) {
    file_ = std::move(spare_files.back());
    spare_files.pop_back();
    is_lent_ = true;
  }
}

ScratchFile::~ScratchFile() {
  if (is_lent_ && ftruncate(descriptor(), 0) == 0 && lseek(descriptor(), 0, SEEK_SET) == 0) {
    const std::lock_guard lock(spare_files_mutex);
    // The list has held this file before, so it need not grow.
    spare_files.push_back(std::move(file_));
  }
}

}  // namespace panto::platform
