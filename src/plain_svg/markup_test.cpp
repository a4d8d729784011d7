#include "plain_svg/markup.hpp"

#include "testing/catch.hpp"

namespace panto::plain_svg {
namespace {

Tag filled_with(std::string color) {
  Tag tag("path");
  tag.style().set(Property::fill, std::move(color));
  return tag;
}

}  // namespace

TEST_CASE("Text cannot become markup") {
  CHECK(escaped("<a b=\"&\">]]>\n") == "&lt;a b=&quot;&amp;&quot;&gt;]]&gt;&#10;");
  CHECK(escaped("é\x01\xff\uffff") == "é\ufffd\ufffd\ufffd");
}

TEST_CASE("A parent says what most of its children need") {
  Tag group("g");
  group.add(filled_with("red")).add(filled_with("#000")).add(filled_with("red")).add(Tag("image"));
  group.share_style();
  CHECK(group.markup() ==
        "<g fill=\"red\">\n<path/>\n<path fill=\"#000\"/>\n<path/>\n<image/>\n</g>\n");
}

TEST_CASE("What one child needs stays on it") {
  Tag group("g");
  group.add(filled_with("red")).add(filled_with("blue")).share_style();
  CHECK(group.markup() == "<g>\n<path fill=\"red\"/>\n<path fill=\"blue\"/>\n</g>\n");
}

TEST_CASE("An instance does not inherit what its definition left unsaid") {
  Tag use("use");
  use.style() = filled_with("#000").style().for_use();
  Tag group("g");
  group.add(filled_with("red")).add(filled_with("red")).add(use).share_style();
  CHECK(group.markup() == "<g fill=\"red\">\n<path/>\n<path/>\n<use fill=\"#000\"/>\n</g>\n");
}

}  // namespace panto::plain_svg
