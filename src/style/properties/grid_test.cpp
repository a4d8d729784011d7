#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.hpp"
#include "css/tokenizer.hpp"
#include "style/properties/style_builder.hpp"
#include "style/properties/table.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

/// Of each longhand, in the shorthand's order. Empty if the declaration is invalid.
std::vector<Value> longhand_values(std::string_view name, std::string_view text) {
  const css::TokenList tokens(text);
  std::vector<Longhand> longhands;
  parse_declaration(PropertyName::find(name).value(), tokens.tokens(), longhands);
  const ComputeContext context;
  const ComputedStyle parent;
  StyleBuilder builder(parent, context);
  for (const Longhand& longhand : longhands) {
    builder.apply(longhand.property, longhand.value);
  }
  const ComputedStyle style = std::move(builder).finish();
  std::vector<Value> values;
  values.reserve(longhands.size());
  for (const Longhand& longhand : longhands) {
    values.push_back(style.value(longhand.property));
  }
  return values;
}

std::string longhand_texts(std::string_view name, std::string_view text) {
  std::string texts;
  for (const Value& value : longhand_values(name, text)) {
    texts += concat(texts.empty() ? "" : "; ", serialize(value));
  }
  return texts;
}

TEST_CASE("The properties of grids and alignment compute") {
  using Text = std::string_view;
  const auto [name, text, computed] = GENERATE(table<Text, Text, Text>({
      {"grid-template-rows", "[a b] 1em minmax(auto, 1FR) repeat(2, fit-content(5%) [c]) [d]",
       "[a b] 16px 1fr repeat(2, fit-content(5%) [c]) [d]"},
      {"grid-template-rows", "repeat(auto-fit, minmax(1px, 1fr))",
       "repeat(auto-fit, minmax(1px, 1fr))"},
      {"grid-template-areas", "'a a...' 'a  a b'", R"("a a ." "a a b")"},
      {"grid-template-rows", "subgrid [] [a] repeat(auto-fill, [b] [])",
       "subgrid [] [a] repeat(auto-fill, [b] [])"},
      {"grid-auto-flow", "dense column", "column dense"},
      {"grid-row", "a 2 span", "span 2 a; auto"},
      {"grid-area", "a / 2", "a; 2; a; auto"},
      {"grid-template", "[a] 'x' 1px [b] [c] 'y' / 2px", R"([a] 1px [b c] auto; 2px; "x" "y")"},
      {"grid", "dense auto-flow 1px / 2px", "none; 2px; none; 1px; auto; row dense"},
      {"grid", "1px / auto-flow", "1px; none; none; auto; auto; column"},
      {"grid-gap", "1px 2px", "1px; 2px"},
      {"place-content", "last baseline", "last baseline; start"},
      {"place-items", "safe end legacy left", "safe end; left"},
      {"aspect-ratio", "2 auto", "auto 2 / 1"},
  }));
  CHECK(longhand_texts(name, text) == computed);
}

TEST_CASE("Invalid values of grids and alignment are refused") {
  using Text = std::string_view;
  const auto [name, text] = GENERATE(table<Text, Text>({
      {"grid-template-rows", "[a]"},
      {"grid-template-rows", "[a] [b] 1px"},
      {"grid-template-rows", "[span] 1px"},
      {"grid-template-rows", "minmax(1fr, 1px)"},
      {"grid-template-rows", "repeat(0, 1px)"},
      {"grid-template-rows", "repeat(auto-fill, 1px) auto"},
      {"grid-template-areas", "'a b a'"},
      {"grid-template-areas", "'a a' 'a .'"},
      {"grid-template-areas", "'a' '.' 'a'"},
      {"grid-template-areas", "'a' 'b c'"},
      {"grid-template-rows", "subgrid 1px"},
      {"grid-row", "0"},
      {"grid-row", "span -1"},
      {"grid-row", "a span 2"},
      {"grid-row", "1 / 2 / 3"},
      {"grid-template", "1px"},
      {"grid-template", "1px / auto-flow"},
      {"grid-template", "'a' / repeat(2, 1px)"},
      {"align-items", "left"},
      {"align-self", "safe stretch"},
      {"justify-content", "baseline"},
      {"aspect-ratio", "1 /"},
  }));
  CAPTURE(name, text);
  CHECK(longhand_values(name, text).empty());
}

TEST_CASE("Track lists of one shape interpolate, and ratios do by their logarithms") {
  const auto halfway = [](Property property, std::string_view from, std::string_view to) {
    const std::optional<Value> value =
        interpolate(property, longhand_values(name_of(property), from).front(),
                    longhand_values(name_of(property), to).front(), 0.5);
    return value ? serialize(*value) : "discrete";
  };
  CHECK(halfway(Property::grid_template_rows, "0fr 10px", "1fr 20px") == "0.5fr 15px");
  CHECK(halfway(Property::grid_template_rows, "1fr", "10px") == "discrete");
  CHECK(halfway(Property::aspect_ratio, "1 / 2", "2") == "1 / 1");
}

}  // namespace
}  // namespace panto::style
