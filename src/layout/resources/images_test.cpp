#include "layout/resources/images.hpp"

#include "layout/testing.hpp"
#include "testing/catch.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("A colour inside a data: URL is not a fragment") {
  CHECK(split_image_url("data:,<svg fill='#fff'/>").fragment.empty());
  CHECK(split_image_url("data:,<svg fill='#fff'/>#view").fragment == "view");
}

TEST_CASE("Other files are reached through the gate, and may not show themselves for ever") {
  const panto::testing::ScratchFolder folder;
  folder.write("icons/set.svg", square_svg("<use id='dot' href='dot.svg#dot'/>"));
  folder.write("icons/dot.svg", square_svg("<circle id='dot' r='5'/>"));
  folder.write("loop.svg", square_svg("<circle r='5'/><image href='loop.svg'/>"));
  const std::string svg = square_svg("<use href='icons/set.svg#dot'/><image href='loop.svg'/>");
  CHECK(shapes_in(Sample(svg, {}, ResourceGate({folder.path()})).scene().root).size() == 2);
  CHECK(Sample(svg).scene().root == nullptr);
}

}  // namespace
}  // namespace panto::layout::testing
