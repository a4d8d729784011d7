#include "layout/box_paint/planes.hpp"

#include <variant>

#include "testing/catch.hpp"
#include "transform/list.hpp"

namespace panto::layout::testing {
namespace {

PlaneInSpace square_under(std::string_view functions) {
  return {filled_box({0, 0, 10, 10}, {Color{0, 0, 0, 1}}),
          to_matrix3d(transform::parse_property(functions).value(), {})};
}

bool is_projection(const scene::NodePtr& node) {
  return std::holds_alternative<scene::Projection>(node->content);
}

TEST_CASE("Only true perspective makes a projection") {
  CHECK_FALSE(is_projection(project(square_under("rotateX(30deg) rotateY(40deg)"))));
  const scene::NodePtr facing = project(square_under("perspective(100px) translateZ(50px)"));
  CHECK_FALSE(is_projection(facing));
  CHECK(facing->extent.box == Box{0, 0, 20, 20});
  CHECK(is_projection(project(square_under("perspective(100px) rotateY(40deg)"))));
}

TEST_CASE("A plane is not seen edge on, behind the eye, or from behind if it hides its back") {
  CHECK_FALSE(project(square_under("perspective(100px) rotateY(90deg)")));
  CHECK_FALSE(project(square_under("perspective(100px) translateZ(100px)")));
  CHECK_FALSE(project(square_under("perspective(100px) translateZ(120px) rotateY(40deg)")));
  PlaneInSpace turned = square_under("perspective(100px) rotateY(140deg)");
  CHECK(project(turned));
  turned.hides_back = true;
  CHECK_FALSE(project(turned));
}

}  // namespace
}  // namespace panto::layout::testing
