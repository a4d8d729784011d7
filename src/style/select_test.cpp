#include "style/select.hpp"

#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "style/testing.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::style {
namespace {

constexpr std::string_view selector_sample = R"(
<g id='a' class='x  y' xml:lang='de-Latn-CH' data-n='one-Two'>
  <rect id='b' class='x'/><circle id='c'/><rect id='d' lang='fr'> </rect>
  <g id='e'><a id='f' xmlns:l='http://www.w3.org/1999/xlink' l:href='#a'/></g>
</g><a id='g' class='x'/>)";

std::string repeated_text(std::string_view text, int count) {
  std::string whole;
  for (int i = 0; i < count; ++i) {
    whole += text;
  }
  return whole;
}

TEST_CASE("Selectors find their elements, with the index and without") {
  const auto [selector, ids] = GENERATE(table<std::string_view, std::string_view>({
      {"rect", "bd"},
      {"RECT, .X", ""},
      {".x.y, #g", "ag"},
      {":root > .x", "ag"},
      {"g a", "f"},
      {"rect + *", "ce"},
      {"#b ~ rect, #c ~ * > a", "df"},
      {"[data-n|=one][data-n^=o][data-n$=o][data-n*=e-T]", "a"},
      {"[data-n='one-two'], [data-n^=''], [class~='x y']", ""},
      {"[data-n='one-two' i], [id=c]", "ac"},
      {"[href]", ""},
      {"[*|href]", "f"},
      {"g > :first-child", "bf"},
      {"g > :only-child", "f"},
      {"#a > :nth-child(even)", "ce"},
      {"#a > :nth-last-child(-n + 2)", "de"},
      {"rect:nth-of-type(2), #a > :only-of-type", "cde"},
      {":nth-child(2 of .x, circle)", "cg"},
      {"rect:empty", "b"},
      {"#a :not(rect, g *  *)", "ce"},
      {":is(circle, :nonsense, a):where(g > *)", "cf"},
      {"g:has(a)", "ae"},
      {"g:has(> a)", "e"},
      {"rect:has(+ circle), [id]:has(~ g > a):not(rect)", "bc"},
      {":lang(de-CH):is(rect, a)", "bf"},
      {":lang(en, 'fr')", "d"},
      {":link", "f"},
      {"a:hover, a:visited, a::before", ""},
      {"a:not(:focus)", "fg"},
  }));
  CAPTURE(selector);
  StyledDocument styled(with_sheet(concat(selector, "{opacity: 0}"), selector_sample));
  std::string selected;
  for (const dom::Element* element : select_all(*styled.document, selector, styled.task)) {
    selected += element->id();
  }
  std::string matched;
  for (const dom::Element& element : styled.document->elements()) {
    matched += styled.style_of(element).opacity() == 0 ? element.id() : "";
  }
  CHECK(selected == ids);
  CHECK(matched == ids);
}

TEST_CASE("An invalid selector is the caller's error") {
  StyledDocument styled("");
  CHECK(testing::failure_of([&] { select_all(*styled.document, "a >", styled.task); }) ==
        Code::invalid_argument);
}

/// Compounds that are one class each, tried in every possible way.
struct NaiveSelector {
  std::string classes;
  /// The one at each index stands before the class at that index.
  std::string combinators;

  static bool are_related(const dom::Element& left, char combinator, const dom::Element& right) {
    switch (combinator) {
      case '>':
        return right.parent() == &left;
      case '+':
        return right.previous_sibling() == &left;
      case '~':
        return left.parent() == right.parent() && left.index() < right.index();
      default:
        return &left != &right && left.contains(right);
    }
  }

  std::string text() const {
    std::string whole;
    for (std::size_t i = 0; i < classes.size(); ++i) {
      whole += concat(combinators[i], ".", classes[i]);
    }
    return whole;
  }

  /// For each element, whether a match can end there (`step` 1) or have it as its anchor (-1).
  std::vector<bool> matches(std::span<const dom::Element> elements, int step) const {
    std::vector<bool> reached(elements.size(), true);
    for (std::size_t done = 0; done < classes.size(); ++done) {
      const std::size_t i = step > 0 ? done : classes.size() - 1 - done;
      std::vector<bool> next(elements.size());
      for (const dom::Element& left : elements) {
        for (const dom::Element& right : elements) {
          if (are_related(left, combinators[i], right) &&
              reached[(step > 0 ? left : right).index()] &&
              right.value_of("class") == classes.substr(i, 1)) {
            next[(step > 0 ? right : left).index()] = true;
          }
        }
      }
      reached = next;
    }
    return reached;
  }
};

std::string random_tree(std::mt19937& random, int size) {
  std::string tree;
  int depth = 0;
  for (int i = 0; i < size; ++i) {
    const bool is_leaf = random() % 6 != 0;
    tree += concat("<g class='", "aaaabbbc"[random() % 8], is_leaf ? "'/>" : "'>");
    depth += is_leaf ? 0 : 1;
    if (depth > 0 && random() % 7 == 0) {
      tree += "</g>";
      --depth;
    }
  }
  return tree + repeated_text("</g>", depth);
}

TEST_CASE("The matcher's short cuts and caches never change an answer") {
  std::mt19937 random(GENERATE(range(0, 25)));
  NaiveSelector naive;
  for (std::size_t count = 1 + random() % 4; count > 0; --count) {
    naive.classes += "abc"[random() % 3];
    naive.combinators += " >+~~"[random() % 5];
  }
  CAPTURE(naive.text());
  StyledDocument styled(
      with_sheet(concat("* ", naive.text(), "{opacity: 0} :has(", naive.text(), ") {order: 1}"),
                 random_tree(random, 120)));
  const std::span<const dom::Element> elements = styled.document->elements();
  std::vector<bool> subjects;
  std::vector<bool> anchors;
  for (const dom::Element& element : elements) {
    const ComputedStyle style = styled.style_of(element);
    subjects.push_back(style.opacity() == 0);
    anchors.push_back(style.order() == 1);
  }
  CHECK(subjects == naive.matches(elements, 1));
  CHECK(anchors == naive.matches(elements, -1));
}

TEST_CASE("Selectors that would take a naive matcher for ever take few steps") {
  const std::string deep = repeated_text("<g>", 60) + repeated_text("</g>", 60);
  const std::string wide = repeated_text("<g/>", 3000);
  const auto [sheet, content] = GENERATE_REF(table<std::string, std::string>({
      {concat(":not(*) ", repeated_text("g ", 30), "{order: 1}"), deep},
      {concat(repeated_text(":is(", 20), ":not(*)", repeated_text(" g)", 20), "{order: 1}"), deep},
      {concat(":not(*)", repeated_text("{& &, & &", 30), "{order: 1}"), deep},
      {concat("g:has(", repeated_text("g ", 30), "a) {order: 1}"), deep},
      {"a ~ g ~ g ~ g {order: 1}", wide},
      {"g:has(~ g ~ a) {order: 1}", wide},
      {":has(a) > g, g:nth-last-child(9999 of g), g:nth-of-type(9999) {order: 1}", wide},
  }));
  CAPTURE(sheet);
  Limits limits;
  limits.set(Limit::selector_work, 2'000'000);
  StyledDocument styled(with_sheet(sheet, content), {}, limits);
  int matched = 0;
  for (const dom::Element& element : styled.document->elements()) {
    matched += styled.resolver.resolve(ElementView(element), {}).style.order();
  }
  CHECK(matched == 0);
}

TEST_CASE("Ten times the elements and rules take ten times the steps") {
  const auto steps_for = [](int series) {
    std::string sheet;
    std::string content;
    for (int i = 0; i < series; ++i) {
      const std::string name = concat("s", std::to_string(1000 + i));
      sheet += concat(".", name, " rect, [data-n=", name, "], #", name, " > * {order: 1}");
      content += concat("<g class='", name, "'>", repeated_text("<rect data-n='s'/>", 9), "</g>");
    }
    StyledDocument styled(with_sheet(sheet, content));
    for (const dom::Element& element : styled.document->elements()) {
      styled.resolver.resolve(ElementView(element), {});
    }
    return styled.resolver.work().steps();
  };
  CHECK(steps_for(500) <= 10 * steps_for(50));
}

TEST_CASE("The limit on selector work bounds matching") {
  const auto failure_under = [](std::uint64_t steps) {
    Limits limits;
    limits.set(Limit::selector_work, steps);
    StyledDocument styled(repeated_text("<g/>", 99), {}, limits);
    return testing::failure_of([&] { select_all(*styled.document, "a", styled.task); });
  };
  CHECK_FALSE(failure_under(200));
  CHECK(failure_under(199) == Code::limit_exceeded);
}

}  // namespace
}  // namespace panto::style
