#include <string>
#include <string_view>

#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

std::string computed_by(std::string_view declaration, std::string_view property = {}) {
  return StyledDocument(with_sheet(concat("g { ", declaration, " }"), "<g id='a'/>"))
      .value("a", property.empty() ? declaration.substr(0, declaration.find(':')) : property);
}

TEST_CASE("content and the counter properties read their grammars", "[generated]") {
  CHECK(computed_by("content: 'a' counters(n, '.', thai) open-quote / 'b'") ==
        R"("a" counters(n, ".", thai) open-quote)");
  CHECK(computed_by("content: counters(n)") == "normal");
  CHECK(computed_by("content: 'a' none") == "normal");
  CHECK(computed_by("quotes: 'a' 'b' 'c'") == "auto");
  CHECK(computed_by("counter-reset: a reversed(b) c -2") == "a 0 reversed(b) c -2");
  CHECK(computed_by("counter-increment: a") == "a 1");
  CHECK(computed_by("counter-set: reversed(a)") == "none");
}

TEST_CASE("A none in list-style is for whatever is not given", "[generated]") {
  CHECK(computed_by("list-style: none", "list-style-type") == "none");
  CHECK(computed_by("list-style: none square", "list-style-type") == "square");
  CHECK(computed_by("list-style: url(a) none", "list-style-type") == "none");
  CHECK(computed_by("list-style: url(a) none square", "list-style-type") == "disc");
  CHECK(computed_by("list-style: inside outside", "list-style-type") == "outside");
}

TEST_CASE("The words of display come in any order", "[generated]") {
  CHECK(computed_by("display: list-item inline") == "inline list-item");
  CHECK(computed_by("display: flow list-item") == "list-item");
  CHECK(computed_by("display: flow-root inline") == "inline-block");
  CHECK(computed_by("display: flow") == "block");
  CHECK(computed_by("display: math block") == "block math");
  CHECK(computed_by("display: flex list-item") == "inline");
}

}  // namespace
}  // namespace panto::style
