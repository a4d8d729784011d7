#include <string_view>

#include "style/select.hpp"
#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

std::string in_html(std::string_view content) {
  return concat("<foreignObject><div xmlns='http://www.w3.org/1999/xhtml'>", content,
                "</div></foreignObject>");
}

TEST_CASE("The states of HTML elements follow from their markup") {
  using Text = std::string_view;
  // Of the elements with an id, only those named in capitals match.
  const auto [selector, content] = GENERATE(table<Text, Text>({
      {":checked", "<input id='A' type='CheckBox' checked=''/><input id='a' checked=''/>"},
      {":checked",
       "<input id='a' type='radio' name='r' checked=''/>"
       "<input id='A' type='radio' name='r' checked=''/>"},
      {":checked", "<select><option id='a' disabled=''/><option id='A'/><option id='b'/></select>"},
      {":indeterminate",
       "<progress id='A'/><progress id='a' value='1'/><input id='B' type='radio'/>"},
      {":default", "<form><button id='a' type='reset'/><button id='A'/><button id='b'/></form>"},
      {":disabled",
       "<fieldset id='A' disabled=''><legend><input id='a'/></legend><input id='B'/></fieldset>"},
      {":enabled", "<input id='A'/><input id='a' disabled=''/><p id='b'/>"},
      {":required", "<input id='A' required=''/><input id='a' type='range' required=''/>"},
      {":read-write",
       "<input id='A'/><input id='a' readonly=''/><p contenteditable=''><b id='B'/></p>"},
      {":placeholder-shown",
       "<input id='A' placeholder=''/><input id='a' placeholder='' value='v'/>"},
      {":invalid",
       "<form id='A'><input id='B' required=''/><input id='C' type='email' value='x'/>"
       "<input id='a' required='' disabled=''/></form><form id='b'/>"},
      {":out-of-range",
       "<input id='A' type='number' max='1' value='2'/><input id='a' type='number'/>"},
      {":open", "<details id='A' open=''/><details id='a'/>"},
      {":not(:defined)", "<x-y id='A'/><p id='a'/>"},
      {":dir(rtl)",
       "<p id='A' dir='auto'>1 <b dir='ltr'>a</b>\u05d0<i id='B'/></p>"
       "<p dir='rtl'><bdi id='a'>a\u05d0</bdi></p>"},
  }));
  CAPTURE(selector, content);
  StyledDocument styled(in_html(content));
  const auto ids = [&](std::string_view selectors, bool only_capitals) {
    std::string found;
    for (const dom::Element* element : select_all(*styled.document, selectors, styled.task)) {
      const std::string_view id = element->value_of("id");
      found += only_capitals && to_lower(id) == id ? "" : id;
    }
    return found;
  };
  CHECK(ids(selector, false) == ids("*", true));
}

TEST_CASE("A link to the document itself is visited, for colours alone") {
  StyledDocument styled(
      with_sheet(":link {color: rgb(255 0 0 / 0.2); order: 1} :visited {color: lime; order: 2}"
                 ":visited g {fill: lime; x: 1px}",
                 "<a id='a' href=''><g id='b'/></a><a id='c' href='#'/>"));
  CHECK(styled.value("a", "color") == "rgba(0, 255, 0, 0.2)");
  CHECK(styled.value("a", "order") == "1");
  CHECK(styled.value("b", "fill") == "rgb(0, 255, 0)");
  CHECK(styled.value("b", "x") == "0px");
  CHECK(styled.value("c", "color") == "rgba(255, 0, 0, 0.2)");
}

TEST_CASE("An instance has the language of its use") {
  StyledDocument styled(with_sheet(
      ":lang(fr) {order: 1}", "<g lang='de'><g id='root'/></g><g lang='fr'><use id='use'/></g>"));
  const dom::Element& root = *styled.document->find("root");
  const ComputedStyle use = styled.style_of("use");
  CHECK(styled.resolver.resolve(ElementView(root, &root), use).style.order() == 1);
  CHECK(styled.style_of(root).order() == 0);
}

}  // namespace
}  // namespace panto::style
