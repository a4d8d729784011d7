#include <string_view>

#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

/// Of `#c`, within `#b` of 100 by 50 pixels, within `#a` of 200 by 400.
ComputedStyle style_within_containers(StyledDocument& styled) {
  ComputedStyle style = styled.style_of(styled.document->root());
  const auto descend = [&](std::string_view id, Size size) {
    style = styled.resolver.resolve(ElementView(*styled.document->find(id)), style).style;
    if (style.container_type().has_size()) {
      style = with_container_size(style, queried_size(style, size));
    }
  };
  descend("a", {200, 400});
  descend("b", {100, 50});
  descend("c", {1, 1});
  return style;
}

StyledDocument nested_containers(std::string_view sheet) {
  return StyledDocument(
      with_sheet(concat("#a {container: outer / size; --v: 1; --w: 150px; font-size: 100px}"
                        "#b {container-type: inline-size; --v: 2; font-size: 10px}",
                        sheet),
                 "<g id='a'><g id='b'><g id='c'/></g></g>"));
}

TEST_CASE("A query goes to the nearest container that can answer it") {
  const auto [prelude, holds] = GENERATE(table<std::string_view, bool>({
      {"(width = 100px)", true},
      {"(inline-size: 10em)", true},
      {"(min-width: 101px)", false},
      {"(height: 400px)", true},
      {"(width: 200px) and (block-size > 0px)", true},
      {"(aspect-ratio: 1/2) and (orientation: portrait)", true},
      {"outer (100px < width <= 2em)", true},
      {"outer", true},
      {"other", false},
      {"not (width: 1px)", true},
      {"other not (width: 1px)", false},
      {"(width) or (colour)", false},
      {"other (width), (width)", true},
      {"(width < var(--w))", true},
      {"(width: 50cqw)", true},
      {"style(--v: 2)", true},
      {"outer style(--v: 1)", true},
      {"style((--v) and (not (--none)))", true},
      {"style(--v > 1)", true},
      {"style(--none: initial)", true},
      {"style(--w: inherit)", true},
      {"style(--v: inherit)", false},
      {"not style(color: red)", false},
      {"not scroll-state(stuck: top)", false},
  }));
  CAPTURE(prelude);
  StyledDocument styled = nested_containers(concat("@container ", prelude, " {#c {order: 1}}"));
  CHECK((style_within_containers(styled).order() == 1) == holds);
}

TEST_CASE("Nested container rules must all hold") {
  StyledDocument styled = nested_containers(
      "#c {@container (width: 100px) {@container outer (width: 200px) {order: 1}}"
      "    @container (width: 1px) {@container outer {order: 2}}}");
  CHECK(style_within_containers(styled).order() == 1);
}

TEST_CASE("Container units find a container for each axis") {
  const auto [declarations, x] = GENERATE(table<std::string_view, std::string_view>({
      {"x: 10cqw", "10px"},
      {"x: 10cqh", "40px"},
      {"x: 10cqi", "10px"},
      {"x: 10cqi; writing-mode: vertical-rl", "40px"},
      {"x: 10cqmax", "40px"},
      {"x: 10cqw; container-type: size", "10px"},
      {"x: 1em; font-size: 10cqb", "40px"},
      {"x: 10vi; writing-mode: vertical-rl", "15px"},
  }));
  CAPTURE(declarations);
  StyledDocument styled = nested_containers(concat("#c {", declarations, "}"));
  CHECK(computed_text(style_within_containers(styled), "x") == x);
}

TEST_CASE("The root is a container of the viewport's size, and a group has no size") {
  StyledDocument styled(
      with_sheet(":root, g {container-type: size} @container (width: 300px) {* {order: 1}}",
                 "<g id='a'><rect id='b'/></g>"));
  CHECK(styled.style_of(styled.document->root()).order() == 0);
  CHECK(styled.style_of("a").order() == 1);
  CHECK(styled.style_of("b").order() == 0);
}

}  // namespace
}  // namespace panto::style
