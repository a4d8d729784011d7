#include "transform/list.hpp"

#include <string>
#include <string_view>

#include "css/tokenizer.hpp"
#include "testing/catch.hpp"
#include "transform/individual.hpp"
#include "transform/testing.hpp"

namespace panto::transform {
namespace {

TEST_CASE("The attribute's grammar") {
  const auto [text, written] = GENERATE(table<std::string_view, std::string_view>({
      {" ", ""},
      {"translate ( 1 ) , scale(2)rotate(3)", "translate(1 0) scale(2 2) rotate(3)"},
      {"translate(.5.5) scale(2e0-1E+0)", "translate(0.5 0.5) scale(2 -1)"},
      {"rotate(1,2 3) skewX(4) skewY(5) matrix(1 2 3 4 5 6)",
       "rotate(1 2 3) skewX(4) skewY(5) matrix(1 2 3 4 5 6)"},
  }));
  CHECK(serialize_attribute(parse_attribute(text).value()) == written);
  for (const std::string_view invalid :
       {"translate(1,)", "translate(1),", "translate(1px)", "translateX(1)", "SCALE(2)",
        "rotate(1 2)", "scale()", "scale(2", "matrix(1 2 3 4 5 6 7)", "skew(1)"}) {
    CHECK_FALSE(parse_attribute(invalid).has_value());
  }
}

TEST_CASE("The property's grammar and its serialisation") {
  const auto [text, written] = GENERATE(table<std::string_view, std::string_view>({
      {"none", "none"},
      {"TRANSLATE(1in,0)scale(50%,.5)", "translate(96px) scale(0.5)"},
      {"translateY(calc(10% + 1em)) skew(0, 1turn)",
       "translateY(calc(10% + 16px)) skew(0deg, 360deg)"},
      {"rotate3d(1,2,3,0) perspective(none) scaleZ(2)",
       "rotate3d(1, 2, 3, 0deg) perspective(none) scaleZ(2)"},
  }));
  CHECK(serialize(list_of(text)) == written);
  for (const std::string_view invalid :
       {"", "rotate(45)", "translate(1)", "translate(1px 2px)", "scale(1), scale(2)", "scale (2)",
        "rotate(1deg, 1px, 1px)", "translateZ(1%)", "none scale(2)", "perspective(-1px)"}) {
    CHECK_FALSE(parse_property(invalid).has_value());
  }
}

TEST_CASE("Each function has its matrix") {
  const auto [text, matrix] = GENERATE(table<std::string_view, Matrix>({
      {"translate(1px, 2px) scale(3, 4)", {3, 0, 0, 4, 1, 2}},
      {"skewX(45deg)", {1, 0, 1, 1, 0, 0}},
      {"skew(0, 45deg)", {1, 1, 0, 1, 0, 0}},
      {"rotateY(60deg)", {0.5, 0, 0, 1, 0, 0}},
      {"rotateX(90deg) rotateX(90deg)", {1, 0, 0, -1, 0, 0}},
      {"rotateY(90deg) translateZ(5px)", {0, 0, 0, 1, 5, 0}},
      {"perspective(10px) translateZ(5px)", {}},
  }));
  CHECK(is_close(to_matrix(list_of(text), test_box), matrix));
  CHECK(to_matrix(parse_attribute("rotate(90 10 0)").value(), {}) == Matrix{0, 1, -1, 0, 10, -10});
}

TEST_CASE("Origins take keywords in either order, and a depth") {
  const auto [text, written] = GENERATE(table<std::string_view, std::string_view>({
      {"top", "50% 0%"},
      {"bottom left 3px", "0% 100% 3px"},
      {"1px", "1px 50%"},
      {"top 1px", "invalid"},
      {"0 0 1%", "invalid"},
  }));
  const css::TokenList tokens(text);
  css::ParserContext context;
  const std::optional<TransformOrigin> origin =
      css::parse_whole(css::Reader(tokens.cursor(), context), take_origin);
  CHECK((origin ? serialize(*origin) : "invalid") == written);
}

TEST_CASE("Serialising and then parsing gives the same list") {
  ListMaker maker(1);
  for (int i = 0; i < 300; ++i) {
    const List list = list_of(maker.spatial());
    CAPTURE(serialize(list));
    REQUIRE(list_of(serialize(list)) == list);
  }
}

TEST_CASE("A list equals its nested groups") {
  ListMaker maker(2);
  for (int i = 0; i < 300; ++i) {
    const std::string outer = maker.planar();
    const std::string inner = maker.planar();
    CAPTURE(outer, inner);
    REQUIRE(is_close(to_matrix(list_of(outer + inner), test_box),
                     to_matrix(list_of(outer), test_box) * to_matrix(list_of(inner), test_box)));
  }
}

TEST_CASE("Attribute and property spellings give one matrix") {
  ListMaker maker(3);
  for (int i = 0; i < 300; ++i) {
    const List list = list_of(maker.spatial());
    CAPTURE(serialize(list));
    REQUIRE(to_matrix(parse_attribute(serialize_attribute(list, test_box)).value(), {}) ==
            to_matrix(list, test_box));
  }
}

}  // namespace
}  // namespace panto::transform
