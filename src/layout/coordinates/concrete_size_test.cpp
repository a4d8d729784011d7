#include "layout/coordinates/concrete_size.hpp"

#include "testing/catch.hpp"

namespace panto::layout {
namespace {

TEST_CASE("An image's size comes from what is given, then from itself, then from the fallback") {
  const NaturalDimensions sized{40, 20, 2};
  CHECK(concrete_size(sized, {}, {}) == Size{40, 20});
  CHECK(concrete_size(sized, 10, {}) == Size{10, 5});
  CHECK(concrete_size(sized, {}, 10) == Size{20, 10});
  CHECK(concrete_size({.ratio = 1}, {}, {}) == Size{150, 150});
  CHECK(concrete_size({.width = 7}, {}, {}) == Size{7, 150});
}

}  // namespace
}  // namespace panto::layout
