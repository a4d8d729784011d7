#include <string_view>

#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

TEST_CASE("A flow-relative property sets the side that its element's flow gives") {
  using Text = std::string_view;
  // CSS Writing Modes 4, section 6.4: block-start, inline-start, and the corner between them.
  const auto [flow, block, inline_side, corner] = GENERATE(table<Text, Text, Text, Text>({
      {"", "top", "left", "top-left"},
      {"direction: rtl", "top", "right", "top-right"},
      {"writing-mode: vertical-rl", "right", "top", "top-right"},
      {"writing-mode: vertical-lr; direction: rtl", "left", "bottom", "bottom-left"},
      {"writing-mode: sideways-lr", "left", "bottom", "bottom-left"},
      {"writing-mode: sideways-rl; direction: rtl", "right", "bottom", "bottom-right"},
  }));
  CAPTURE(flow);
  StyledDocument styled(
      with_sheet(concat("g {margin-block: 1em 2px; inset-inline-start: 3px; --b: 4px solid;"
                        "border-inline-start: var(--b); border-start-start-radius: 5px;",
                        flow, "}"),
                 "<g id='a'/>"));
  CHECK(styled.value("a", concat("margin-", block)) == "16px");
  CHECK(styled.value("a", "margin-block-end") == "2px");
  CHECK(styled.value("a", inline_side) == "3px");
  CHECK(styled.value("a", concat("border-", inline_side, "-width")) == "4px");
  CHECK(styled.value("a", concat("border-", corner, "-radius")) == "5px 5px");
}

TEST_CASE("Flow-relative and physical declarations compete as one") {
  StyledDocument styled(
      "<g writing-mode='tb'><g id='a' style='height: 1px; inline-size: 2px; max-block-size: 3px'/>"
      "<g id='b' style='inline-size: 2px; height: 1px'/></g>");
  CHECK(styled.value("a", "height") == "2px");
  CHECK(styled.value("a", "max-width") == "3px");
  CHECK(styled.value("b", "height") == "1px");
}

}  // namespace
}  // namespace panto::style
