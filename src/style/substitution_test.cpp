#include <string_view>

#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

/// Of a `rect` whose parent's is 5px.
std::string substituted_width(std::string_view sheet, std::string_view attributes = "") {
  StyledDocument styled(with_sheet(
      sheet, concat("<g stroke-width='5'><path/><rect id='a' ", attributes, "/><path/></g>")));
  return styled.value("a", "stroke-width");
}

TEST_CASE("attr() reads an attribute as its type says") {
  using Text = std::string_view;
  const auto [value, attributes, width] = GENERATE(table<Text, Text, Text>({
      {"attr(w type(<length>))", "w='2em'", "32px"},
      {"attr(w type(<length> | auto), 3px)", "w='red'", "3px"},
      {"attr(w type(<length>))", "w='red'", "5px"},
      {"attr(w type(<length>), 3px)", "", "3px"},
      {"attr(w px)", "w=' 7 '", "7px"},
      {"attr(w %)", "w='7'", "7%"},
      {"attr(w px, 3px)", "w='7px'", "3px"},
      {"attr(w parsec, 3px)", "w='7'", "3px"},
      {"calc(attr(w number) * 2px)", "w='4'", "8px"},
      {"attr(w)", "w='7px'", "5px"},
      {"attr(w type(*))", "w='attr(v px)' v='9'", "9px"},
      {"attr(w type(*), 3px)", "w='attr(w type(*), 2px)'", "3px"},
      {"attr(n|w px)", "xmlns:p='urn:n' p:w='6' w='7'", "6px"},
      {"attr(m|w px, 3px)", "w='7'", "3px"},
  }));
  CAPTURE(value, attributes);
  CHECK(substituted_width(concat("@namespace n 'urn:n'; rect {stroke-width:", value, "}"),
                          attributes) == width);
}

TEST_CASE("attr() gives strings, and never an address") {
  StyledDocument styled(with_sheet("g {--s: attr(t); --m: attr(missing); --u: attr(u type(*), no)}",
                                   R"(<g id='a' t='x "y"' u='url(a.png)'/><g id='b' t='z'/>)"));
  CHECK(styled.value("a", "--s") == R"("x \"y\"")");
  CHECK(styled.value("a", "--m") == "\"\"");
  CHECK(styled.value("a", "--u") == "no");
  CHECK(styled.value("b", "--s") == "\"z\"");
}

TEST_CASE("The other substitution functions give their values") {
  using Text = std::string_view;
  const auto [declarations, width] = GENERATE(table<Text, Text>({
      {"stroke-width: env(safe-area-inset-top, 3px)", "0px"},
      {"stroke-width: env(unknown, 3px)", "3px"},
      {"stroke-width: env(safe-area-inset-top 1, 3px)", "3px"},
      {"stroke-width: 2px; stroke-width: env(unknown)", "5px"},
      {"stroke-width: 2px; stroke-width: env(1)", "2px"},
      {"stroke-width: 2px; stroke-width: var(--a, !)", "2px"},
      {"stroke-width: 2px; stroke-width: {var(--a)}", "5px"},
      {"--a: x; stroke-width: if(style(--a: y): 1px; style(--a: x): 2px; else: 3px)", "2px"},
      {"stroke-width: if(style(--a): 1px; else: 3px;)", "3px"},
      {"stroke-width: if(style(--a): 1px)", "5px"},
      {"stroke-width: 2px; stroke-width: if(1px)", "2px"},
      {"stroke-width: if(media(width = 300px) and supports(x: 1px): 1px; else: 2px)", "1px"},
      {"stroke-width: if(not unknown(): 1px; else: 2px)", "2px"},
      {"--n: 4px; stroke-width: if(style(1px < --n <= 0.25em): 1px; else: 2px)", "1px"},
      {"--n: 4; stroke-width: if(style(--n > 1px): 1px; else: 2px)", "2px"},
      {"--a: if(style(--a): 1px; else: 2px); stroke-width: var(--a, 3px)", "3px"},
      {"--a: if(else: 2px; else: var(--a)); stroke-width: var(--a, 3px)", "2px"},
      {"--p: 1px; stroke-width: inherit(--p)", "6px"},
      {"--p: var(--none, inherit); stroke-width: var(--p)", "6px"},
      {"stroke-width: 2px; all: var(--none, initial)", "1px"},
      {"stroke-width: 2px; all: var(--p)", "5px"},
      {"stroke-width: 2px; & {stroke-width: 3px; stroke-width: revert-rule}", "2px"},
      {"stroke-width: calc(10px * sibling-index() + 1px * sibling-count())", "23px"},
      {"stroke-width: calc(8px * progress(3px, 2px, 6px))", "2px"},
  }));
  CAPTURE(declarations);
  CHECK(substituted_width(concat("g {--p: 6px} rect {", declarations, "}")) == width);
}

TEST_CASE("Siblings that count themselves do not share a style") {
  StyledDocument styled(with_sheet("g {order: sibling-index()}", "<g id='a'/><g id='b'/>"));
  CHECK(styled.value("a", "order") == "2");
  CHECK(styled.value("b", "order") == "3");
}

TEST_CASE("@function defines a function") {
  using Text = std::string_view;
  const auto [functions, call, width] = GENERATE(table<Text, Text, Text>({
      {"--f(--a) {result: calc(var(--a) * 2)}", "--f(4px)", "8px"},
      {"--f(--a) {result: calc(var(--a) * 2)}", "--f(--f(1px))", "4px"},
      {"--f(--a, --b: var(--a)) {result: var(--b)}", "--f(4px)", "4px"},
      {"--f(--a <length>: 3px) {result: var(--a)}", "--f(red)", "3px"},
      {"--f(--a) {result: 1px}", "--f()", "5px"},
      {"--f() {result: 1px}", "--f(1)", "5px"},
      {"--f(--a) {result: max(var(--a))}", "--f({1px, 7px})", "7px"},
      {"--f() {result: var(--l); --l: 2px; --l: var(--p)}", "--f()", "6px"},
      {"--f(--a) {--a: 1px; --a: initial; result: var(--a)}", "--f(4px)", "4px"},
      {"--f() {--p: 2px; result: --g()} @function --g() {result: var(--p)}", "--f()", "2px"},
      {"--f() returns <color> {result: 2px}", "--f()", "5px"},
      {"--f() {result: 1px; @media (width > 1px) {result: 2px} @supports (a: b) {result: 3px}}",
       "--f()", "2px"},
      {"--f() {result: 1px; @container style(--p: 6px) {result: 2px}}", "--f()", "2px"},
      {"--f() {--unused: --f(); result: 1px}", "--f()", "5px"},
  }));
  CAPTURE(functions, call);
  CHECK(substituted_width(concat("@function ", functions, "g {--p: 6px} rect {stroke-width:", call,
                                 "}")) == width);
}

TEST_CASE("Long numbers and long lists of queries are charged by their length") {
  std::string queries = "a";
  for (int i = 0; i < 3000; ++i) {
    queries += ",a";
  }
  const std::string number = concat("svg {--n: 0.", std::string(20'000, '1'), "}");
  const std::string sheet = GENERATE_REF(concat(number, "g {opacity: var(--n)}"),
                                         concat(number, "@container style(--n: 1) {g {order: 1}}"),
                                         concat("@container ", queries, " {g {order: 1}}"));
  StyledDocument styled(with_sheet(sheet, "<g id='a'/>"));
  styled.style_of("a");
  CHECK(styled.resolver.work().steps() > 3000);
}

TEST_CASE("Functions that call each other twice over reach a limit") {
  std::string sheet = "@function --f0() {result: 1} g {order: --f40()}";
  for (int i = 1; i <= 40; ++i) {
    const std::string inner = concat("--f", std::to_string(i - 1), "()");
    sheet += concat("@function --f", std::to_string(i), "() {--a:", inner, "; result:", inner, "}");
  }
  Limits limits;
  limits.set(Limit::selector_work, 1 << 20);
  StyledDocument styled(with_sheet(sheet, "<g id='a'/>"), {}, limits);
  CHECK_THROWS_AS(styled.style_of("a"), Failure);
}

TEST_CASE("A registered property is computed where it is declared") {
  using Text = std::string_view;
  const auto [syntax, initial, declarations, value] = GENERATE(table<Text, Text, Text, Text>({
      {"<length>", "0px", "--a: 2em; font-size: 10px", "20px"},
      {"<length>", "1in", "", "96px"},
      {"<length>", "0px", "--a: 2lh; line-height: 7px", "14px"},
      {"<length>", "0px", "--a: var(--b); --b: 1em; font-size: 10px", "10px"},
      {"<length>", "0px", "--a: 2em; font-size: var(--a)", "32px"},
      {"<length>#", "0px", "--a: 1em, calc(1px + 2px)", "16px, 3px"},
      {"<integer>", "0", "--a: calc(2.4)", "2"},
      {"<color>", "red", "--a: light-dark(red, blue); color-scheme: dark", "rgb(0, 0, 255)"},
      {"<transform-list>", "scale(1)", "--a: translate(1em) scale(2)", "translate(16px) scale(2)"},
      {"<length>", "1em", "--a: 2em", "2em"},
      {"<size>", "1px", "--a: 2em", "2em"},
  }));
  CAPTURE(syntax, declarations);
  StyledDocument styled(
      with_sheet(concat("@property --a {syntax: '", syntax,
                        "'; inherits: true; initial-value: ", initial, "} g {", declarations, "}"),
                 "<g><rect id='a' font-size='3'/></g>"));
  CHECK(styled.value("a", "--a") == value);
}

TEST_CASE("line-height may refer to a registered length in em") {
  StyledDocument styled(
      with_sheet("@property --a {syntax: '<length>'; inherits: false; initial-value: 0px}"
                 "g {--a: 2em; font-size: 10px; line-height: var(--a)}",
                 "<g id='a'/>"));
  CHECK(styled.value("a", "line-height") == "20px");
}

TEST_CASE("A custom property that turns out to be a reverting keyword rolls the cascade back") {
  using Text = std::string_view;
  const auto [sheet, width] = GENERATE(table<Text, Text>({
      {"@layer a {rect {--w: 1px}} rect {--w: 2px} rect {--w: var(--no, revert-layer)}", "1px"},
      {"rect {--w: 2px} rect {--w: var(--no, revert-rule)}", "2px"},
      {"g {--w: 3px} @layer a {rect {--w: 1px}} rect {--w: var(--no, revert)}", "3px"},
      {"@layer a {rect {--w: var(--v); --v: 4px}} @layer b {rect {--w: var(--no, revert-layer)}} "
       "rect {--w: var(--no, revert-layer)}",
       "4px"},
      {"@layer a {rect {--w: var(--w)}} rect {--w: var(--no, revert-layer)}", "9px"},
  }));
  CAPTURE(sheet);
  CHECK(substituted_width(concat(sheet, "rect {stroke-width: var(--w, 9px)}")) == width);
}

}  // namespace
}  // namespace panto::style
