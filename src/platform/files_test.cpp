#include "platform/files.hpp"

#include <cerrno>

#include <fcntl.h>

#include "testing/catch.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::platform {
namespace {

struct LinkedFiles {
  testing::ScratchFolder scratch;
  std::filesystem::path top = scratch.path();

  LinkedFiles() {
    scratch.write("art/deep/a.png", "a");
    create_symlink(top / "art/deep/a.png", top / "art/file-link");
    create_directory_symlink(top / "art", top / "folder-link");
  }
};

TEST_CASE_METHOD(LinkedFiles, "A path is opened only if no part of it is a link") {
  CHECK(open_without_links(top / "art/deep/a.png", O_RDONLY));
  CHECK_FALSE(open_without_links(top / "art/file-link", O_RDONLY));
  CHECK_FALSE(open_without_links(top / "folder-link/deep/a.png", O_RDONLY));
}

TEST_CASE_METHOD(LinkedFiles, "A missing folder is the reason given for what lies below it") {
  const bool is_open = static_cast<bool>(open_without_links(top / "none/deep/a.png", O_RDONLY));
  CHECK(errno == ENOENT);
  CHECK_FALSE(is_open);
}

TEST_CASE_METHOD(LinkedFiles, "What a new file replaces lies at the end of any links") {
  std::filesystem::create_symlink("free", top / "dangling");
  CHECK(find_replaceable(top / "art/file-link") == top / "art/deep/a.png");
  CHECK(find_replaceable(top / "dangling") == top / "free");
  CHECK_FALSE(find_replaceable(top / "art"));
  CHECK_FALSE(find_replaceable("/dev/null"));
  CHECK_FALSE(find_replaceable("/dev/stdout"));
}

}  // namespace
}  // namespace panto::platform
