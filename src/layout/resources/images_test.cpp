#include "layout/resources/images.hpp"

#include "layout/testing.hpp"
#include "testing/catch.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("An image's size comes from what is given, then from itself, then from the fallback") {
  const NaturalDimensions sized{40, 20, 2};
  CHECK(concrete_size(sized, {}, {}) == Size{40, 20});
  CHECK(concrete_size(sized, 10, {}) == Size{10, 5});
  CHECK(concrete_size(sized, {}, 10) == Size{20, 10});
  CHECK(concrete_size({.ratio = 1}, {}, {}) == Size{150, 150});
  CHECK(concrete_size({.width = 7}, {}, {}) == Size{7, 150});
}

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
