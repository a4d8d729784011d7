#include <cmath>

#include "api/testing.hpp"

namespace panto::testing {

TEST_CASE("Edits show in the next picture") {
  Document document = small_document(
      R"(<style id="s">.on { fill: blue }</style><rect id="r" width="5" height="5" fill="red"/>)");
  const Element rect = element_with_id(document, "r");
  const auto corner = [&document] { return pixel_at(value_of(document.render()), 0, 0); };
  CHECK(corner() == red_pixel);

  expect_success(document.set_attribute(rect, "class", "on"));
  CHECK(corner() == blue_pixel);
  expect_success(document.set_style(rect, "fill", "none"));
  CHECK(corner() == clear_pixel);
  expect_success(document.remove_style(rect, "fill"));
  CHECK(corner() == blue_pixel);

  expect_success(document.set_attribute(element_with_id(document, "s"), "media", "print"));
  CHECK(corner() == red_pixel);
  expect_success(document.remove_attribute(rect, "width"));
  CHECK(corner() == clear_pixel);

  expect_success(document.set_attribute(rect, "id", "renamed"));
  CHECK(document.find("renamed") == rect);
  CHECK_FALSE(document.find("r"));
}

TEST_CASE("An invalid edit changes nothing") {
  Document document = small_document(R"(<rect id="r" style="fill: red"/>)");
  const Element rect = element_with_id(document, "r");
  CHECK(error_code(document.set_style(rect, "fill", "blue; stroke: red")) ==
        Code::invalid_argument);
  CHECK(error_code(document.set_attribute(rect, "", "1")) == Code::invalid_argument);
  CHECK(rect.attribute("style") == "fill: red");
}

TEST_CASE("An edit starts a transition at the time of edits") {
  Document document = small_document(R"(<rect id="r" style="transition: opacity 2s linear"/>)");
  const Element rect = element_with_id(document, "r");
  expect_success(document.set_edit_time(10));
  expect_success(document.set_style(rect, "opacity", "0"));
  CHECK(value_of(document.computed_value(rect, "opacity", {.time = Time::at(10.5)})) == "0.75");
  CHECK(value_of(document.computed_value(rect, "opacity")) == "0");
  CHECK(value_of(document.timing()).settled == 12);
  CHECK(error_code(document.set_edit_time(9)) == Code::invalid_argument);
}

TEST_CASE("Each of the three transform attributes is an editable list") {
  const auto [tag, name] = GENERATE(table<std::string, std::string>({
      {"g", "transform"},
      {"linearGradient", "gradientTransform"},
      {"pattern", "patternTransform"},
  }));
  Document document = small_document("<" + tag + " id='e' " + name + "='scale(2) skewX(9)'/>");
  const Element element = element_with_id(document, "e");
  TransformAttribute attribute = document.transform_attribute(element);
  const Transform turn = Transform::rotate(90, {1, 0});

  expect_success(attribute.remove(1));
  expect_success(attribute.insert(0, Transform::translate(1, 1)));
  expect_success(attribute.insert(99, turn));
  expect_success(attribute.replace(0, Transform::translate(3, 4)));
  const TransformList expected{Transform::translate(3, 4), Transform::scale(2, 2), turn};
  CHECK(value_of(attribute.base()) == expected);
  CHECK(value_of(attribute.animated()) == expected);
  CHECK(value_of(parse_transform(element.attribute(name).value_or(""),
                                 TransformGrammar::attribute)) == expected);

  expect_success(attribute.consolidate());
  CHECK(value_of(attribute.base()) == TransformList{Transform::from_matrix({0, 2, -2, 0, 5, 2})});
}

TEST_CASE("A transform attribute refuses what it cannot hold") {
  Document document = small_document("<g id='e' transform='scale(2)'/>");
  TransformAttribute attribute = document.transform_attribute(element_with_id(document, "e"));
  const TransformList relative =
      value_of(parse_transform("translate(50%)", TransformGrammar::property));
  CHECK(error_code(attribute.assign(relative)) == Code::invalid_argument);
  CHECK(error_code(attribute.insert(0, Transform::scale(std::nan(""), 1))) ==
        Code::invalid_argument);
  CHECK(error_code(attribute.remove(1)) == Code::invalid_argument);
  CHECK(error_code(attribute.replace(1, Transform::scale(1, 1))) == Code::invalid_argument);
  CHECK(value_of(attribute.base()) == TransformList{Transform::scale(2, 2)});
}

TEST_CASE("The animated transform is the computed one, and leaves the base alone") {
  Document document = small_document(R"svg(<g id="e" transform="scale(2)">
    <animateTransform attributeName="transform" type="rotate" from="0" to="80" dur="4s"/></g>)svg");
  const Element group = element_with_id(document, "e");
  const TransformAttribute attribute = document.transform_attribute(group);
  CHECK(value_of(attribute.animated({.time = Time::at(1)})).at(0).angle() == 20);

  expect_success(document.set_style(group, "transform", "skewY(5deg)"));
  CHECK(value_of(attribute.animated({.time = Time::none()})) ==
        TransformList{Transform::skew_y(5)});
  CHECK(value_of(attribute.base()) == TransformList{Transform::scale(2, 2)});
}

}  // namespace panto::testing
