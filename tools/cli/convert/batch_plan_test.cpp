#include "convert/batch_plan.hpp"

#include "command.hpp"
#include "testing/catch.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::cli {
namespace {

using Names = std::vector<std::string>;

Names planned_outputs(const Names& inputs) {
  Names outputs;
  for (const BatchItem& item : plan_batch(inputs, "out", ".png").items) {
    outputs.push_back(item.output);
  }
  return outputs;
}

}  // namespace

TEST_CASE("A list of files is split at NULs if it has any, and else at line ends") {
  CHECK(parse_file_list("a b.svg\r\n\n-\n") == Names{"a b.svg", "./-"});
  CHECK(parse_file_list({"a\nb\0c\0", 6}) == Names{"a\nb", "c"});
}

TEST_CASE("A list of files may come from another system's editor") {
  CHECK(parse_file_list("\xef\xbb\xbfx.svg\r  \ry.svg\r") == Names{"x.svg", "y.svg"});
  CHECK_THROWS_AS(parse_file_list({"\xff\xfex\0", 4}), UsageError);
}

TEST_CASE("Files are named after their last part") {
  CHECK(planned_outputs({"x/a.v2.svg", "b.svgz", "c.SVG.gz", "x.y/d", ".e"}) ==
        Names{"out/.e.png", "out/a.v2.png", "out/b.png", "out/c.png", "out/d.png"});
}

TEST_CASE("Folders keep their layout, and links to folders are not followed") {
  const testing::ScratchFolder folder;
  for (const char* name : {"a.svg", "deep/er/a.SVGZ", "notes.txt"}) {
    folder.write(name, "");
  }
  std::filesystem::create_directory_symlink(folder.path(), folder.path() / "loop");
  CHECK(planned_outputs({folder.path()}) == Names{"out/a.png", "out/deep/er/a.png"});
}

TEST_CASE("Two files may not share an output, but one may be named twice") {
  const testing::ScratchFolder folder;
  const std::string one = folder.write("one/a.svg", "");
  const std::string other = folder.write("other/a.svg", "");
  CHECK(planned_outputs({one, one, folder.path() / "other/../one"}) == Names{"out/a.png"});
  CHECK_THROWS_AS(planned_outputs({one, other}), UsageError);
}

}  // namespace panto::cli
