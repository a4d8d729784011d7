#include "layout/box_tree/testing.hpp"
#include "testing/catch.hpp"

namespace panto::layout::testing {
namespace {

TEST_CASE("::before and ::after enclose an element's content", "[generated]") {
  CHECK(shown_text("p::before { content: 'a' 'b' } p:after { content: 'd' / 'unseen' }",
                   "<p>c</p>") == "abcd");
  CHECK(shown_text("p::before { color: red } p::after { content: none }", "<p>c</p>") == "c");
  CHECK(shown_text("p::before { content: 'a'; display: none }", "<p>c</p>") == "c");
  CHECK(shown_text("br::before, img::before, input::before { content: 'a' }",
                   "<img/><input value='v'/>") == "v");
}

TEST_CASE("A pseudo-element takes nothing that is aimed at its element", "[generated]") {
  CHECK(shown_text("p { content: 'a' } p::before { color: red }",
                   "<p style='content: \"b\"'>c</p>") == "c");
  CHECK(shown_text("p::before { display: none }", "<p>c</p>") == "c");
  CHECK(shown_text("p::before b, p::after { content: 'a' }", "<p><b>c</b></p>") == "c");
}

TEST_CASE("Counters nest, and reach later siblings", "[generated]") {
  const std::string_view sheet =
      "div { counter-reset: n } p { counter-increment: n } p::before { content: counters(n, '.') "
      "';' }";
  CHECK(shown_text(sheet, "<div><p/><p/><div><p/><p/></div><p/></div>") == "1;2;2.1;2.2;3;");
  CHECK(shown_text(sheet, "<div/><p/><p/><div/><p/>") == "1;2;1;");
  CHECK(shown_text(sheet, "<b><p/><p/></b><b><p/></b>") == "1;2;1;");
  CHECK(shown_text(sheet, "<p/><p style='display: none'/><p style='counter-set: n 7'/><p/>") ==
        "1;7;8;");
}

TEST_CASE("A counter stops at the greatest integer", "[generated]") {
  CHECK(shown_text("p { counter-increment: n 2147483647 n 1 } p::after { content: counter(n) }",
                   "<p/>") == "2147483647");
}

TEST_CASE("Lists number their items as HTML says", "[generated]") {
  CHECK(shown_text("", "<ol start='4'><li/><li value='9'/><li/></ol>") == "4. 9. 10. ");
  CHECK(shown_text("", "<ol reversed=''><li/><b><li/></b><li/></ol>") == "3. 2. 1. ");
  CHECK(shown_text("", "<ol reversed=''><li/><li value='7'/><li/></ol>") == "8. 7. 6. ");
  CHECK(shown_text("ol { counter-reset: none }",
                   "<ol type='a'><li><ol type='I'><li/><li/></ol></li><li/></ol>") ==
        "a. I. II. b. ");
  CHECK(shown_text("li { counter-increment: list-item 2 }", "<ol><li/><li/></ol>") == "2. 4. ");
}

TEST_CASE("A marker's content comes before its list style", "[generated]") {
  const std::string_view list = "<ul><li>a</li></ul>";
  CHECK(shown_text("", list) == "<disc>a");
  CHECK(shown_text("ul { list-style: '-' }", list) == "-a");
  CHECK(shown_text("ul { list-style: none }", list) == "a");
  CHECK(shown_text("ul { list-style: url(#missing) square }", list) == "<square>a");
  CHECK(shown_text("::marker { content: counter(list-item, thai) ')' }", list) == "๑)a");
  CHECK(shown_text("::marker { content: none }", list) == "a");
  CHECK(shown_text("b::after { content: 'c'; display: inline list-item }"
                   "b::after::marker { content: 'b' }",
                   "<b>a</b>") == "abc");
}

TEST_CASE("Quotes follow their depth and language", "[generated]") {
  CHECK(shown_text("", "<q>a<q>b<q>c</q></q></q>") == "“a‘b‘c’’”");
  CHECK(shown_text("", "<p lang='de-AT'><q lang='fr'>a<q>b</q></q></p>") == "„a«b»“");
  CHECK(shown_text("q { quotes: none }", "<q>a</q>") == "a");
  CHECK(shown_text("p::before { quotes: '(' ')' '[' ']';"
                   "content: close-quote no-open-quote open-quote close-quote close-quote }",
                   "<p/>") == "[])");
}

TEST_CASE("::first-letter takes one letter with its punctuation", "[generated]") {
  const std::string_view sheet = "div::first-letter { color: red }";
  CHECK(shown_text(sheet, "<div> “A,” b</div>") == "[“A,”] b");
  CHECK(shown_text(sheet, "<div>e\u0301x</div>") == "[e\u0301]x");
  CHECK(shown_text(sheet, "<div><p/><p><b>ab</b></p><p>c</p></div>") == "[a]bc");
  CHECK(shown_text(sheet, "<div><q>ab</q></div>") == "[“][a]b”");
  CHECK(shown_text(sheet, "<div><b style='float: left'>a</b>bc</div>") == "a[b]c");
  CHECK(shown_text(sheet, "<div><b style='display: inline-block'>a</b>b</div>") == "ab");
  CHECK(shown_text(sheet, "<div style='display: flex'>ab</div>") == "ab");
  CHECK(shown_text(sheet, "<div style='display: list-item; list-style: decimal inside'>ab</div>") ==
        "1. [a]b");
}

TEST_CASE("An image gives way to its alternative text, and an element to its image",
          "[generated]") {
  CHECK(shown_text("", "<img src='#missing' alt='a' width='9' height='9'/>") == "a");
  CHECK(shown_text("p { content: url(#missing) }", "<p>a</p>").empty());
}

TEST_CASE("Generated text is charged to the limit on instances", "[generated]") {
  Limits limits;
  limits.set(Limit::instances, 1000);
  const std::string sheet = concat("p::before { content: '", std::string(400, 'x'), "' }");
  CHECK(shown_text(sheet, "<p/>", limits).size() == 400);
  CHECK_THROWS_AS(shown_text(sheet, "<p/><p/><p/>", limits), Failure);
}

}  // namespace
}  // namespace panto::layout::testing
