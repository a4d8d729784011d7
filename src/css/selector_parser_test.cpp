#include "css/selector_parser.hpp"

#include <optional>
#include <string_view>

#include "css/nth.hpp"
#include "css/tokenizer.hpp"
#include "testing/catch.hpp"

namespace panto::css {
namespace {

TEST_CASE("Selectors have the specificity of Selectors 4") {
  const auto [text, specificity] = GENERATE(table<std::string_view, Specificity>({
      {"*", {0, 0, 0}},
      {"a > b ~ *|c", {0, 0, 3}},
      {"#a.b[c]:root", {1, 3, 0}},
      {":only-child", {0, 1, 0}},
      {":is(a, #b) :not(.c, d)", {1, 1, 0}},
      {":where(#a) b", {0, 0, 1}},
      {":is(#a:nonsense, b)", {0, 0, 1}},
      {":has(> #a, b)", {1, 0, 0}},
      {":nth-child(2n of a.b)", {0, 2, 1}},
      {"a::before", {0, 0, 2}},
      {":lang(en, fr)", {0, 1, 0}},
  }));
  CAPTURE(text);
  const TokenList tokens(text);
  const auto list = parse_selectors(tokens.tokens());
  REQUIRE(list != nullptr);
  CHECK(list->front().specificity == specificity);
}

TEST_CASE("One invalid selector spoils its list") {
  const std::string_view text = GENERATE(
      "", "a,", "> a", "a >", "a > > b", "#1a", ". a", "a: hover", "[a=1]", "[a~ =b]", "[a=b c]",
      "[*]", "x|a", ".a*", ":nonsense", "::nonsense", ":not()", ":not(:nonsense)", ":not(::before)",
      ":has()", ":has(:has(a))", ":nth-of-type(1 of a)", ":lang()", "a, b!");
  CAPTURE(text);
  CHECK(parse_selectors(TokenList(text).tokens()) == nullptr);
}

TEST_CASE("A nested selector counts the most specific of those around it") {
  const TokenList outer("#a, b");
  const auto enclosing = parse_selectors(outer.tokens());
  const TokenList inner("c, > c, & &, :where(&) c");
  const auto list = parse_selectors(inner.tokens(), {}, enclosing);
  REQUIRE(list != nullptr);
  CHECK(list->at(0).specificity == Specificity{1, 0, 1});
  CHECK(list->at(1).specificity == Specificity{1, 0, 1});
  CHECK(list->at(2).specificity == Specificity{2, 0, 0});
  CHECK(list->at(3).specificity == Specificity{0, 0, 1});
}

TEST_CASE("An+B is read in all its spellings") {
  const auto [text, nth] = GENERATE(table<std::string_view, std::optional<Nth>>({
      {"ODD", Nth{2, 1}},
      {"even", Nth{2, 0}},
      {"-3", Nth{0, -3}},
      {"n", Nth{1, 0}},
      {"+n+1", Nth{1, 1}},
      {"-n-2", Nth{-1, -2}},
      {"3N- 2", Nth{3, -2}},
      {"3n - 2", Nth{3, -2}},
      {"3n +2", Nth{3, 2}},
      {"+ n", std::nullopt},
      {"+-n", std::nullopt},
      {"1.5n", std::nullopt},
      {"n + -1", std::nullopt},
      {"n-1a", std::nullopt},
      {"2m", std::nullopt},
  }));
  CAPTURE(text);
  const TokenList tokens(text);
  Cursor cursor = tokens.cursor();
  CHECK(take_nth(cursor) == nth);
}

}  // namespace
}  // namespace panto::css
