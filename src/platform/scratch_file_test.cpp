#include "platform/scratch_file.hpp"

#include <cstdlib>
#include <filesystem>
#include <string>

#include <unistd.h>

#include "testing/catch.hpp"

namespace panto::platform {
namespace {

/// While one exists, TMPDIR names a folder that is not there.
class LostTemporaryFolder {
 public:
  LostTemporaryFolder() { setenv("TMPDIR", (usual_ + "/panto-no-such-folder").c_str(), 1); }
  LostTemporaryFolder(const LostTemporaryFolder&) = delete;
  LostTemporaryFolder& operator=(const LostTemporaryFolder&) = delete;
  ~LostTemporaryFolder() { setenv("TMPDIR", usual_.c_str(), 1); }

 private:
  std::string usual_ = std::filesystem::temp_directory_path();
};

TEST_CASE("A scratch file that was set aside is lent to one at a time, and comes empty") {
  ScratchFile::set_aside(1);
  const LostTemporaryFolder lost;
  for (int turn = 0; turn < 2; ++turn) {
    const ScratchFile file;
    REQUIRE(file);
    CHECK(lseek(file.descriptor(), 0, SEEK_CUR) == 0);
    CHECK(lseek(file.descriptor(), 0, SEEK_END) == 0);
    CHECK(write_all(file.descriptor(), "frames"));
    CHECK_FALSE(ScratchFile());
  }
}

}  // namespace
}  // namespace panto::platform
