#include "platform/scratch_file.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include "testing/catch.hpp"

namespace panto::platform {
namespace {

/// While one exists, no file can be opened.
class NoNewFiles {
 public:
  NoNewFiles() {
    getrlimit(RLIMIT_NOFILE, &usual_);
    const rlimit none{0, usual_.rlim_max};
    setrlimit(RLIMIT_NOFILE, &none);
  }
  NoNewFiles(const NoNewFiles&) = delete;
  NoNewFiles& operator=(const NoNewFiles&) = delete;
  ~NoNewFiles() { setrlimit(RLIMIT_NOFILE, &usual_); }

 private:
  rlimit usual_{};
};

/// Whether a file is lent, comes empty, can be written, and is the only one.
bool borrows_the_only_file() {
  const NoNewFiles no_new_files;
  const ScratchFile file;
  return file && lseek(file.descriptor(), 0, SEEK_CUR) == 0 &&
         lseek(file.descriptor(), 0, SEEK_END) == 0 && write_all(file.descriptor(), "frames") &&
         !ScratchFile();
}

TEST_CASE("A scratch file that was set aside is lent to one at a time, and comes empty") {
  ScratchFile::set_aside(1);
  CHECK(borrows_the_only_file());
  CHECK(borrows_the_only_file());
}

}  // namespace
}  // namespace panto::platform
