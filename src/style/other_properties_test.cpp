#include "style/other_properties.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

TEST_CASE("A property that is not drawn is reported only at a value that changes the picture") {
  const auto [declaration, code] = GENERATE(table<std::string_view, std::optional<Code>>({
      {"corner-top-left-shape: superellipse(1)", std::nullopt},
      {"corner-shape: bevel", Code::unsupported},
      {"-webkit-box-reflect: none", std::nullopt},
      {"-WEBKIT-Box-Reflect: inherit", std::nullopt},
      {"-webkit-box-reflect: below", Code::unsupported},
      {"-webkit-mask-box-image-slice: 0 fill", std::nullopt},
      {"-webkit-mask-box-image-source: url(a.png)", Code::unsupported},
      {"image-orientation: from-image", std::nullopt},
      {"image-orientation: none", Code::unsupported},
      {"rule: 3px rgb(0, 0, 0)", std::nullopt},
      {"rule: 3px solid", Code::unsupported},
      {"scroll-padding-block-end: 3px", std::nullopt},
      {"-moz-osx-font-smoothing: grayscale", std::nullopt},
      {"-webkit-nonesuch: 1", Code::invalid_value},
      {"cursor-shape: 1", Code::invalid_value},
  }));
  CAPTURE(declaration);
  StyledDocument styled(concat("<g id='a' style='", declaration, "'/>"));
  styled.style_of("a");
  const std::vector<Diagnostic> warnings = styled.warnings();
  REQUIRE(warnings.size() == (code ? 1 : 0));
  CHECK((!code || warnings[0].code == *code));
}

TEST_CASE("A line for one property takes precedence over that for its family") {
  CHECK(classify_other_property("row-rule-color") == OtherProperty::without_effect);
  CHECK(classify_other_property("row-rule-style") == OtherProperty::unsupported);
}

TEST_CASE("A value that only browsers obey is told from an invalid one") {
  const std::string_view declaration = GENERATE(
      "align-self: anchor-center", "appearance: slider-vertical",
      "clip-path: polygon(round 1px, 0 0)", "flex-wrap: balance", "font-size-adjust: cap-height 1",
      "-webkit-mask-composite: copy", "offset-path: polygon(round 1px, 0 0)",
      "text-decoration: spelling-error", "text-indent: 1px hanging", "word-break: auto-phrase",
      "width: calc-size(auto, size)");
  CAPTURE(declaration);
  StyledDocument styled(concat("<g id='a' style='", declaration, "; display: flow ruby'/>"));
  styled.style_of("a");
  const std::vector<Diagnostic> warnings = styled.warnings();
  REQUIRE(warnings.size() == 2);
  CHECK(std::ranges::count(warnings, Code::unsupported, &Diagnostic::code) == 1);
}

}  // namespace
}  // namespace panto::style
