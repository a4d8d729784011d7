#include "style/cascade.hpp"

#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "style/inline_style.hpp"
#include "style/testing.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::style {
namespace {

using Text = std::string_view;

Environment with_user_sheet(Text sheet) {
  return {.user_sheet = std::make_shared<const Source>("user.css", std::string(sheet))};
}

ResourceGate gate_with(std::map<std::string, std::string> files) {
  return ResourceGate({}, [files = std::move(files)](Text url) {
    const auto found = files.find(std::string(url));
    return found != files.end() ? std::optional(found->second) : std::nullopt;
  });
}

TEST_CASE("The right declaration wins") {
  // It is always the one that gives 1.
  const auto [user, sheet, attributes] = GENERATE(table<Text, Text, Text>({
      {"", "", "x='1'"},
      {"", "* {x: 1px}", "x='2'"},
      {"", "#a {x: 2px}", "style='x: 1px'"},
      {"", "#a {x: 1px} rect.b {x: 2px}", ""},
      {"", "rect, #a {x: 1px} .b {x: 2px}", ""},
      {"", ".b {x: 2px} .b {x: 3px; x: 1px; x: red}", ""},
      {"", "* {x: 1px !important}", "style='x: 2px'"},
      {"", "#a {x: 2px !important}", "style='x: 1px !important; x: 3px'"},
      {"#a {x: 2px}", "", "x='1'"},
      {"* {x: 1px !important}", "", "x='3' style='x: 2px !important'"},
      {"", "* {x: 1px} @layer l {#a {x: 2px}}", ""},
      {"", "@layer l {* {x: 1px}}", "x='2'"},
      {"", "@layer m, l; @layer l {* {x: 1px}} @layer m {#a {x: 2px}}", ""},
      {"", "@layer l {* {x: 1px !important}} @layer m {#a {x: 2px !important}}", ""},
      {"", "@layer l {* {x: 1px}} @layer l.m {#a {x: 2px}}", ""},
      {"", "@layer l.a, m; @layer m {* {x: 1px}} @layer l.b {#a {x: 2px}}", ""},
      {"", "@media print {@layer m;} @layer l {#a {x: 2px}} @layer m {* {x: 1px}}", ""},
      {"@layer m;", "@layer l {#a {x: 2px}} @layer m {* {x: 1px}}", ""},
      {"* {x: 1px}", "* {x: 3px} #a {x: revert}", "x='2'"},
      {"", "* {x: 2px} #a {x: revert-layer}", "x='1'"},
      {"", "* {x: 1px}", "x='2' style='x: revert-layer'"},
      {"", "@layer l {* {x: 1px}} @layer m {* {x: revert-layer !important}} * {x: 2px}", ""},
      {"", "@layer l {* {x: 1px}} * {x: var(--none, revert-layer)}", ""},
      {"", "g {x: 1px}", "x='inherit'"},
      {"", "g {x: 1px} #a {all: inherit}", "x='2'"},
      {"", "g {.b {x: 1px}} .b {x: 2px}", ""},
      {"", ".b {& {x: 2px} x: 1px}", ""},
      {"", ".b {x: 2px; g > & {@media screen {x: 1px}}}", ""},
      {"", "@supports (x: 1px) and (not (x: red)) {* {x: 1px}} @supports (a: b) {* {x: 2px}}", ""},
      {"", "@supports selector(:has(a)) {* {x: 1px}} @supports selector(:a) {* {x: 2px}}", ""},
      {"", "* {x: 1px} @supports selector(:is(:a)) or selector(::-webkit-a) {* {x: 2px}}", ""},
      {"", "@supports at-rule(@scope) and selector(::-webkit-slider-thumb) {* {x: 1px}}", ""},
      {"", "@namespace s 'http://www.w3.org/2000/svg'; s|* {x: 1px} |rect {x: 2px}", ""},
      {"", "@namespace 'other'; .b {x: 2px}", "x='1'"},
      {"", "@starting-style {* {x: 2px}}", "x='1'"},
  }));
  CAPTURE(user, sheet, attributes);
  StyledDocument styled(
      with_sheet(sheet, concat("<g><rect id='a' class='b' ", attributes, "/></g>")),
      with_user_sheet(user));
  CHECK(styled.value("a", "x") == "1px");
}

TEST_CASE("Keywords and custom properties give their values") {
  // The parent's stroke-width is 5px.
  const auto [sheet, attributes, width] = GENERATE(table<Text, Text, Text>({
      {"", "stroke-width='2' style='stroke-width: unset'", "5px"},
      {"", "stroke-width=' INITIAL '", "1px"},
      {"", "stroke-width='2 !important'", "5px"},
      {"g {--a: 3}", "stroke-width='var(--a)'", "3px"},
      {"g {--a: 3}", "stroke-width='var(--A, 4)'", "4px"},
      {"g {--a: 2px; --b: calc(var(--a) * 2)} rect {--a: 3px}", "stroke-width='var(--b)'", "4px"},
      {"rect {--a: 1em; font-size: 7px}", "stroke-width='var(--a)'", "7px"},
      {"rect {--a: red}", "stroke-width='2' style='stroke-width: var(--a, 3)'", "5px"},
      {"rect {--a: 3}", "style='stroke-width: var(--a)px'", "5px"},
      {"rect {--a: ;}", "stroke-width='var(--a, 2) 3'", "3px"},
      {"g {--a: 2} rect {--a: initial}", "stroke-width='var(--a, 3)'", "3px"},
      {"g {--a: 2} rect {--a: 4; --a: inherit}", "stroke-width='var(--a)'", "2px"},
      {"g {--a: 2} rect {--a: var(--none)}", "stroke-width='var(--a, 3)'", "3px"},
      {"rect {--a: var(--b, 2); --b: var(--a, 2)}", "stroke-width='var(--a, 3)'", "3px"},
      {"rect {--a: var(--b, 2); --b: var(--b)}", "stroke-width='var(--a, 3)'", "2px"},
      {"@layer l {* {--a: 2}} rect {--a: revert-layer}", "stroke-width='var(--a)'", "2px"},
      {"rect {stroke-width: 2; stroke-width: var(a)}", "", "2px"},
      {"rect {--f: 9px serif; font: bold var(--f)}", "stroke-width='1em'", "9px"},
      {"", "stroke-width='1em' style='font-size: 9'", "9px"},
      {"rect {font-size: 9}", "stroke-width='1em'", "16px"},
      {":root {font-size: 2rem}", "font-size='1' stroke-width='1rem'", "32px"},
      {"@property --a {syntax: '<length>'; inherits: false; initial-value: 2px} g {--a: 3px}",
       "stroke-width='var(--a)'", "2px"},
      {"@property --a {syntax: '<length> | none'; inherits: true; initial-value: 2px}"
       "g {--a: 3px} rect {--a: red}",
       "stroke-width='var(--a)'", "3px"},
  }));
  CAPTURE(sheet, attributes);
  StyledDocument styled(
      with_sheet(sheet, concat("<g stroke-width='5'><rect id='a' ", attributes, "/></g>")));
  CHECK(styled.value("a", "stroke-width") == width);
}

TEST_CASE("The initial transform-origin is the centre, though SVG elements start without it") {
  StyledDocument styled("<g id='a'/><g id='b' style='transform-origin: initial'/>");
  CHECK(styled.value("a", "transform-origin") == "0px 0px");
  CHECK(styled.value("b", "transform-origin") == "50% 50%");
}

TEST_CASE("xml:space is a presentation attribute for white space") {
  StyledDocument styled(
      "<g xml:space='preserve'><g id='a'/><g id='b' xml:space='default'/></g>"
      "<g id='c' xml:space='preserve' style='white-space: normal'/>");
  CHECK(styled.value("a", "white-space-collapse") == "preserve-spaces");
  CHECK(styled.value("b", "white-space-collapse") == "collapse");
  CHECK(styled.value("c", "white-space-collapse") == "collapse");
}

TEST_CASE("Elements that are alike share a style, and those that are not do not") {
  StyledDocument styled(R"(<g opacity='0.5'><g id='a' fill='red'/><g id='b' fill='red'/>
      <rect id='c' fill='red' x='1'/><rect id='d' fill='red' x='2'/><g id='e' opacity='inherit'/></g>
      <g opacity='0.25'><g id='f' opacity='inherit'/></g>)");
  CHECK(styled.style_of("a").is_identical(styled.style_of("b")));
  CHECK(styled.style_of("c").inherited_identity() == styled.style_of("d").inherited_identity());
  CHECK(styled.value("c", "x") == "1px");
  CHECK(styled.value("d", "x") == "2px");
  CHECK(styled.style_of("e").opacity() == 0.5);
  CHECK(styled.style_of("f").opacity() == 0.25);
}

TEST_CASE("In an instance, selectors see a tree that ends at its root") {
  const auto [selector, matches] = GENERATE(table<Text, bool>({
      {"g > rect", true},
      {"g:only-child > rect", true},
      {"defs rect", false},
      {"a + g rect", false},
      {":root rect", false},
  }));
  CAPTURE(selector);
  StyledDocument styled(with_sheet(concat(selector, "{order: 1}"),
                                   "<defs><a/><g id='root'><rect id='a'/></g></defs>"));
  const ElementView view(*styled.document->find("a"), styled.document->find("root"));
  CHECK((styled.resolver.resolve(view, {}).style.order() == 1) == matches);
}

TEST_CASE("Media queries follow the environment without the sheets being parsed again") {
  StyledDocument styled(with_sheet("@media (prefers-color-scheme: dark) {g {order: 1}}",
                                   "<style media='(width > 500px)'>g {x: 1px}</style><g id='a'/>"));
  CHECK(styled.style_of("a").own_values().empty());
  const Cascade other =
      styled.cascade.in_environment({.viewport{600, 1}, .color_scheme = ColorScheme::dark});
  CHECK(&other.rules() == &styled.cascade.rules());
  const ComputedStyle style =
      Resolver(other, styled.task).resolve(ElementView(*styled.document->find("a")), {}).style;
  CHECK(style.order() == 1);
  CHECK(style.x().pixels() == 1);
}

TEST_CASE("Outside sheets take their place in the cascade") {
  const auto [content, order] = GENERATE(table<Text, int>({
      {"<style>@import 'one.css';</style>", 1},
      {"<style>@layer l; @import url(sub/chain.css);</style>", 2},
      {"<style>@import 'one.css'; g {order: 3}</style>", 3},
      {"<style>@import 'one.css' layer(l); * {order: 3}</style>", 3},
      {"<style>@import 'one.css' print;</style>", 0},
      {"<style>@import 'one.css' supports(order: red);</style>", 0},
      {"<style>a {} @import 'one.css';</style>", 0},
      {"<style>@import 'cycle.css';</style>", 4},
      {"<style>@import 'data:text/css,g{order:5}';</style>", 5},
      {"<style type='text/other'>g {order: 1}</style>", 0},
      {"<style title='a'>g {order: 1}</style><style title='b'>g {order: 2}</style>", 1},
      {"<link xmlns='http://www.w3.org/1999/xhtml' rel='StyleSheet' href='one.css'/>", 1},
      {"<link xmlns='http://www.w3.org/1999/xhtml' rel='alternate stylesheet' href='one.css'/>", 0},
  }));
  CAPTURE(content);
  StyledDocument styled(concat(content, "<g id='a'/>"), {}, {},
                        gate_with({{"one.css", "\xef\xbb\xbfg {order: 1}"},
                                   {"sub/chain.css", "@import 'two.css';"},
                                   {"sub/two.css", "g {order: 2}"},
                                   {"cycle.css", "@import 'cycle.css'; g {order: 4}"}}));
  CHECK(styled.style_of("a").order() == order);
}

TEST_CASE("Faults in CSS get one warning, at their place") {
  const auto [second_line, code, column] = GENERATE(table<Text, Code, int>({
      {"<style>g {fill: 2}</style><g id='a'/>", Code::invalid_value, 11},
      {"<style>g {fil: red}</style><g id='a'/>", Code::invalid_value, 11},
      {"<style>g {shape-outside: circle()} * {shape-outside: inset(0)}</style><g id='a'/>",
       Code::unsupported, 11},
      {"<style>g::after {top: anchor(top)}</style><g id='a'/>", Code::unsupported, 18},
      {"<style>a, g:hover {shape-outside: circle()}</style><g id='a'/>", Code::unused, 20},
      {"<style>a {word-break: auto-phrase}</style><g id='a'/>", Code::unused, 11},
      {"<style>g {word-break: auto-phase}</style><g id='a'/>", Code::invalid_value, 11},
      {"<g id='a' style='top: anchor(top); top: 0; left: anchor(top)'/>", Code::unsupported, 44},
      {"<style>a {} g:a {}</style><g id='a'/>", Code::invalid_rule, 13},
      {"<style>@container 1 {}</style><g id='a'/>", Code::invalid_rule, 8},
      {"<style>@import 'a.css';</style><g id='a'/>", Code::resource_refused, 8},
      {"<g id='a' style='x: 0; fill'/>", Code::invalid_rule, 24},
      {"<g id='a' fill='2'/>", Code::invalid_value, 17},
      {"<g id='a' fill='var(--none)'/>", Code::invalid_value, 17},
  }));
  CAPTURE(second_line);
  StyledDocument styled(concat("\n", second_line));
  styled.style_of("a");
  const std::vector<Diagnostic> warnings = styled.warnings();
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].code == code);
  CHECK(LineAndColumn{warnings[0].line, warnings[0].column} == LineAndColumn{2, column});
}

TEST_CASE("What cannot change the picture gets no warning") {
  StyledDocument styled(with_sheet(
      "@charset 'utf-8'; @-moz-keyframes a {} a:hover {cursor: pointer; outline: none}",
      "<g id='a' style='-inkscape-font-specification: a; solid-color: red; display: -ms-grid'/>"));
  styled.style_of("a");
  CHECK(styled.warnings().empty());
}

TEST_CASE("HTML has its default styles and presentational attributes") {
  const auto [html, property, value] = GENERATE(table<Text, Text, Text>({
      {"<p id='a'/>", "margin-top", "16px"},
      {"<h1 id='a'/>", "font-size", "32px"},
      {"<div id='a' hidden=''/>", "display", "none"},
      {"<div id='a'/>", "transform-origin", "50% 50%"},
      {"<ul><li><ul id='a'/></li></ul>", "list-style-type", "circle"},
      {"<font id='a' size='+2'/>", "font-size", "24px"},
      {"<font id='a' color='ff8000'/>", "color", "rgb(255, 128, 0)"},
      {"<font id='a' color='chucknorris'/>", "color", "rgb(192, 0, 0)"},
      {"<font id='a' face='a; display: none'/>", "display", "inline"},
      {"<hr id='a' size='1'/>", "border-bottom-width", "0px"},
      {"<div id='a' opacity='0'/>", "opacity", "1"},
      {"<table id='a' width='50%'/>", "width", "50%"},
      {"<table id='a' width='50' style='width: 9px'/>", "width", "9px"},
      {"<table cellpadding='4'><tbody><tr><td id='a'/></tr></tbody></table>", "padding-top", "4px"},
      {"<table border='3'><tr><td id='a'/></tr></table>", "border-top-width", "1px"},
  }));
  CAPTURE(html);
  StyledDocument styled(concat("<foreignObject><div xmlns='http://www.w3.org/1999/xhtml'>", html,
                               "</div></foreignObject>"));
  CHECK(styled.value("a", property) == value);
  CHECK(styled.warnings().empty());
}

TEST_CASE("Expanding var() is bounded") {
  // --a has seven tokens, and is the first of a chain of four.
  const auto [limit, enough] = GENERATE(table<Limit, std::uint64_t>({
      {Limit::variable_tokens, 7},
      {Limit::nesting, 4},
  }));
  const auto failure_under = [limit = limit](std::uint64_t value) {
    Limits limits;
    limits.set(limit, value);
    StyledDocument styled(
        "<g id='a' style='--a: var(--b); --b: var(--c) var(--c); --c: var(--d) var(--d); --d: 1'/>",
        {}, limits);
    return testing::failure_of([&] { styled.style_of("a"); });
  };
  CHECK_FALSE(failure_under(enough));
  CHECK(failure_under(enough - 1) == Code::limit_exceeded);
}

TEST_CASE("The limit on CSS tokens counts all of a document's sheets together") {
  const auto failure_under = [](std::uint64_t tokens) {
    Limits limits;
    limits.set(Limit::css_tokens, tokens);
    return testing::failure_of(
        [&] { const StyledDocument styled("<style>a{}</style><style>b{}</style>", {}, limits); });
  };
  CHECK_FALSE(failure_under(4));
  CHECK(failure_under(3) == Code::limit_exceeded);
}

TEST_CASE("One declaration of a style attribute can be edited") {
  CHECK(with_declaration("fill:red;x:0", "FILL", "blue !important") ==
        "x: 0; FILL: blue !important");
  CHECK(with_declaration("margin-top: 0; --a: 1; --A: 2", "margin", "") == "--a: 1; --A: 2");
  CHECK(with_declaration("--a: 1; --A: f(2", "--a", "3") == "--A: f(2); --a: 3");
  for (const Text value : {"2", "red; stroke: red"}) {
    CHECK(testing::failure_of([&] { with_declaration("", "fill", value); }) ==
          Code::invalid_argument);
  }
}

TEST_CASE("Controls and formulas both have their defaults in one document") {
  StyledDocument styled(
      "<foreignObject><button id='a' xmlns='http://www.w3.org/1999/xhtml'/>"
      "<math id='b' displaystyle=' TRUE' xmlns='http://www.w3.org/1998/Math/MathML'/>"
      "</foreignObject>");
  CHECK(styled.value("a", "display") == "inline-block");
  CHECK(styled.value("b", "display") == "math");
  CHECK(styled.value("b", "math-style") == "normal");
}

}  // namespace
}  // namespace panto::style
