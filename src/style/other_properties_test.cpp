#include "style/other_properties.hpp"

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

}  // namespace
}  // namespace panto::style
