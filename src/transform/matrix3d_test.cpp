#include "transform/matrix3d.hpp"

#include "testing/catch.hpp"
#include "transform/testing.hpp"

namespace panto::transform {
namespace {

Matrix3d in_space(std::string_view text) {
  return to_matrix3d(list_of(text), test_box);
}

TEST_CASE("Perspective divides by the distance from the eye") {
  const Matrix3d near = in_space("perspective(100px) translateZ(50px)");
  CHECK(projection_of(near) * Point{3, 4} == Point{6, 8});
  CHECK(projection_of(without_depth(near) * in_space("translateZ(25px)")) == projection_of(near));
}

TEST_CASE("A matrix that collapses depth has no inverse") {
  CHECK(is_invertible(in_space("rotateY(90deg)")));
  CHECK_FALSE(is_invertible(in_space("scaleZ(0)")));
}

TEST_CASE("Which face shows depends on where the eye is") {
  CHECK(shows_back_face(in_space("rotateY(100deg)")));
  CHECK(shows_back_face(in_space("scaleZ(-1)")));
  CHECK_FALSE(shows_back_face(in_space("scaleX(-1)")));
  CHECK_FALSE(shows_back_face(in_space("perspective(100px) translateX(-90px) rotateY(100deg)")));
  CHECK(shows_back_face(in_space("perspective(100px) translateX(90px) rotateY(80deg)")));
}

}  // namespace
}  // namespace panto::transform
