#include "style/properties/decoration.hpp"

#include <string_view>

#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

TEST_CASE("Backgrounds, border images and outlines compute") {
  using Words = std::string_view;
  const auto [declarations, name, computed] = GENERATE(table<Words, Words, Words>({
      {"background-position: 1px 2px; background-position-y: bottom", "background-position",
       "1px 100%"},
      {"background-position-x: right 10%, 3px", "background-position", "90% 0%, 3px 0%"},
      {"-webkit-mask-position: top; -webkit-mask-position-x: 4px", "mask-position", "4px 0%"},
      {"background: content-box fixed", "background-clip", "content-box"},
      {"background: text content-box", "background-clip", "text"},
      {"background: content-box fixed", "background-attachment", "fixed"},
      {"border-image: round 10 20% fill / 2 auto / 1px", "border-image-slice",
       "10 20% 10 20% fill"},
      {"border-image: 10 / 2 auto 5%", "border-image-width", "2 auto 5% auto"},
      {"border-image: 10 / / 1px 2", "border-image-outset", "1px 2 1px 2"},
      {"border-image: 10 space round", "border-image-repeat", "space round"},
      {"border-image: url(a); border: 1px solid", "border-image-source", "none"},
      {R"(background: image-set("a" 3x, url(b) type("image/png") 2x, "c" 0.5x))",
       "background-image", R"(image-set(url("b") 2dppx))"},
      {"border-spacing: 1px; -webkit-border-vertical-spacing: 2px", "border-spacing", "1px 2px"},
      {"outline: thick auto red", "outline-style", "auto"},
      {"-webkit-text-stroke: red 2px", "-webkit-text-stroke-width", "2px"},
      {"overflow-clip-margin: 2px content-box", "overflow-clip-margin", "content-box 2px"},
  }));
  CAPTURE(declarations);
  StyledDocument styled(concat("<g id='a' style='", declarations, "'/>"));
  CHECK(styled.value("a", name) == computed);
  CHECK(styled.warnings().empty());
}

TEST_CASE("Prefixed gradients name where they start") {
  const auto [prefixed, standard] = GENERATE(table<std::string_view, std::string_view>({
      {"linear-gradient(red, blue)", "linear-gradient(red, blue)"},
      {"linear-gradient(left, red, blue)", "linear-gradient(to right, red, blue)"},
      {"linear-gradient(top right, red, blue)", "linear-gradient(to left bottom, red, blue)"},
      {"repeating-linear-gradient(30deg, red, blue)",
       "repeating-linear-gradient(60deg, red, blue)"},
      {"gradient(linear, 0 100%, 0 50%, to(blue), from(red))",
       "linear-gradient(to top, red 0%, blue 50%)"},
      {"radial-gradient(0 0, circle contain, red, blue)",
       "radial-gradient(circle closest-side at 0 0, red, blue)"},
  }));
  StyledDocument styled(concat("<g id='a' style='background: -webkit-", prefixed,
                               "'/><g id='b' style='background: ", standard, "'/>"));
  CHECK(styled.value("a", "background-image") == styled.value("b", "background-image"));
}

TEST_CASE("Malformed backgrounds, border images and outlines are dropped") {
  const std::string_view declaration =
      GENERATE("border-image: 10 /", "border-image: 10 / 1 /", "border-image-slice: 1px",
               "border-image-slice: fill", "border-image-outset: 1%", "outline-style: hidden",
               "background-position-x: top", "background: text text");
  CAPTURE(declaration);
  StyledDocument styled(concat("<g id='a' style='", declaration, "'/>"));
  styled.style_of("a");
  CHECK(styled.warnings().size() == 1);
}

}  // namespace
}  // namespace panto::style
