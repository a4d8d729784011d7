#include "api/output_file.hpp"

#include <filesystem>
#include <iterator>

#include "api/testing.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::testing {
namespace {

std::ptrdiff_t entries_in(const ScratchFolder& folder) {
  return std::distance(std::filesystem::directory_iterator(folder.path()), {});
}

void replace_file(const std::filesystem::path& path, std::string_view bytes) {
  api::OutputFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace

TEST_CASE("An output file appears only when it is committed") {
  const ScratchFolder folder;
  const std::filesystem::path path = folder.write("out.png", "old");
  {
    api::OutputFile abandoned(path);
    abandoned.write("half");
    CHECK(contents_of(path) == "old");
  }
  CHECK(contents_of(path) == "old");
  CHECK(entries_in(folder) == 1);

  replace_file(path, "new");
  CHECK(contents_of(path) == "new");
  CHECK(entries_in(folder) == 1);
}

TEST_CASE("Replacing a file keeps its permissions and the links to it") {
  namespace fs = std::filesystem;
  const ScratchFolder folder;
  const fs::path real = folder.write("store/real.png", "old");
  fs::permissions(real, fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink("store/real.png", folder.path() / "link.png");

  replace_file(folder.path() / "link.png", "new");
  CHECK(fs::is_symlink(folder.path() / "link.png"));
  CHECK(contents_of(real) == "new");
  CHECK(fs::status(real).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
}

TEST_CASE("A path that cannot be written is an error that names it") {
  const ScratchFolder folder;
  std::filesystem::create_symlink("loop", folder.path() / "loop");
  const std::filesystem::path path = folder.path() / GENERATE("no/such.png", "loop", ".");
  const Result<> result = small_document("").write_png(path);
  REQUIRE(error_code(result) == Code::cannot_write);
  CHECK(result.error().file == path.string());
}

}  // namespace panto::testing
