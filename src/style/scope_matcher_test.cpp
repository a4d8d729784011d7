#include <string_view>

#include "style/testing.hpp"
#include "testing/catch.hpp"

namespace panto::style {
namespace {

constexpr std::string_view scoped_tree =
    "<g id='a' class='x'><g id='b' class='y'><g id='c' class='x'><g id='d'/></g></g>"
    "<g id='e'/></g><g id='f'/>";

/// The ids of the elements that get `order: 1`.
std::string ordered_ids(std::string_view content) {
  StyledDocument styled(content);
  std::string ids;
  for (const dom::Element& element : styled.document->elements()) {
    ids += styled.style_of(element).order() == 1 ? element.value_of("id") : "";
  }
  return ids;
}

TEST_CASE("A scoped rule applies from its root down to its limits") {
  const auto [sheet, ids] = GENERATE(table<std::string_view, std::string_view>({
      {"@scope (.x) {g {order: 1}}", "bcde"},
      {"@scope (.x) {:scope {order: 1}}", "ac"},
      {"@scope (.x) {order: 1}", "ac"},
      {"@scope (.x) {> g {order: 1}}", "bde"},
      {"@scope (.x) {.y > & g {order: 1}}", "d"},
      {"@scope (.x) {svg g {order: 1}}", ""},
      {"@scope (.x) {:scope + g {order: 1}}", ""},
      {"@scope (.x) to (.y) {g {order: 1}}", "de"},
      {"@scope (#a) to (:scope > * > *) {g {order: 1}}", "be"},
      {"@scope (.x) to (:scope) {order: 1}", ""},
      {"@scope (.y) {@scope (.x) {order: 1}}", "c"},
      {"@scope (#a) to (#d) {@scope (.y) {g {order: 1}}}", "c"},
      {".y {@scope (> .x) {g {order: 1}}}", "d"},
      {"@scope (.x) {.y {g {order: 1}}}", "cd"},
      {"@scope (.x) {g:not(:scope > *) {order: 1}}", "acd"},
      {"@scope (.x::before) {g {order: 1}}", ""},
      {"@scope (.x) to {g {order: 1}}", ""},
      {"@scope to (.x) {g {order: 1}}", "f"},
  }));
  CAPTURE(sheet);
  CHECK(ordered_ids(with_sheet(sheet, scoped_tree)) == ids);
}

TEST_CASE("Proximity counts after specificity and before order") {
  const auto [sheet, ids] = GENERATE(table<std::string_view, std::string_view>({
      {"@scope (.x) {g {order: 1}} @scope (.y) {g {order: 2}}", "bde"},
      {"@scope (.y) {g {order: 1}} g {order: 2}", "cd"},
      {"@scope (#b) {g {order: 2}} svg g {order: 1}", "abcdef"},
      {"@scope (#b) {& g {order: 2}} svg g {order: 1}", "abcdef"},
      {"@scope (#b) {:scope g {order: 2}} svg g {order: 1}", "abef"},
  }));
  CAPTURE(sheet);
  CHECK(ordered_ids(with_sheet(sheet, scoped_tree)) == ids);
}

TEST_CASE("A scope without a selector is rooted at the parent of its sheet") {
  CHECK(ordered_ids("<g id='a'><style>@scope {g {order: 1}}</style><g id='b'/></g><g id='c'/>") ==
        "b");
}

}  // namespace
}  // namespace panto::style
