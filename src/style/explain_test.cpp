#include "style/explain.hpp"

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "style/testing.hpp"
#include "testing/catch.hpp"
#include "testing/failure_of.hpp"

namespace panto::style {
namespace {

using Verdicts = std::vector<std::pair<std::string, Verdict>>;

std::vector<ExplainedProperty> explain_a(StyledDocument& styled, std::string_view property) {
  return explain(styled.cascade, *styled.document->find("a"), property, styled.task);
}

Verdicts verdicts_of(const ExplainedProperty& property) {
  Verdicts verdicts;
  for (const ExplainedDeclaration& declaration : property.declarations) {
    verdicts.emplace_back(declaration.value, declaration.verdict);
  }
  return verdicts;
}

TEST_CASE("Each declaration is told why it lost") {
  StyledDocument styled(with_sheet(R"(
@layer base.shapes { #a { x: 5px } }
#a { x: 3px; x: red } rect { x: 4px } svg > rect, #a { x: 2px }
@media print { #a { x: 7px } })",
                                   "<rect id='a' x='6'/>"));
  const ExplainedProperty x = explain_a(styled, "x").at(0);
  CHECK(x.value == "2px");
  CHECK(verdicts_of(x) == Verdicts{{"2px", Verdict::wins},
                                   {"3px", Verdict::loses_on_order},
                                   {"4px", Verdict::loses_on_specificity},
                                   {"5px", Verdict::loses_on_layer},
                                   {"6", Verdict::loses_on_origin},
                                   {"red", Verdict::invalid},
                                   {"7px", Verdict::condition_fails}});
  CHECK(x.declarations[0].selector == "#a");
  CHECK(x.declarations[0].specificity == css::Specificity{1, 0, 0});
  CHECK(x.declarations[3].layer == "base.shapes");
  CHECK(dom::place_of(x.declarations[3].position) == LineAndColumn{2, 27});
  CHECK(x.declarations[4].origin == DeclarationOrigin::presentation_attribute);
}

TEST_CASE("Importance, reverting and failed substitution are explained") {
  StyledDocument styled(with_sheet("rect {x: 1px; y: 1px !important; r: 1px}",
                                   "<rect id='a' style='x: revert; y: 2px; r: var(--none)'/>"));
  CHECK(verdicts_of(explain_a(styled, "x").at(0)) ==
        Verdicts{{"revert", Verdict::reverts}, {"1px", Verdict::reverted}});
  CHECK(verdicts_of(explain_a(styled, "y").at(0)) ==
        Verdicts{{"1px", Verdict::wins}, {"2px", Verdict::loses_on_importance}});
  CHECK(verdicts_of(explain_a(styled, "r").at(0)) ==
        Verdicts{{"var(--none)", Verdict::invalid_after_substitution},
                 {"1px", Verdict::loses_to_style_attribute}});
}

TEST_CASE("Scopes, container queries and substitution are explained") {
  StyledDocument styled(with_sheet(
      "@scope (g) {rect {x: 1px}} @scope (svg) {rect {x: 2px}} @container style(--no) {* {x: 3px}}"
      "@container (width > 10px) {* {y: 1cqw}} g {container-type: size} rect {r: attr(none px)}",
      "<g id='g'><rect id='a'/></g>"));
  CHECK(verdicts_of(explain_a(styled, "x").at(0)) ==
        Verdicts{{"1px", Verdict::wins},
                 {"2px", Verdict::loses_on_proximity},
                 {"3px", Verdict::container_query_fails}});
  CHECK(verdicts_of(explain_a(styled, "r").at(0)) ==
        Verdicts{{"attr(none px)", Verdict::invalid_after_substitution}});

  const dom::Element& rect = *styled.document->find("a");
  const ComputedStyle sized = with_container_size(styled.style_of("g"), {200, 100});
  const ComputedStyle laid_out = styled.resolver.resolve(ElementView(rect), sized).style;
  const ExplainedProperty y = explain(styled.cascade, rect, "y", styled.task, laid_out).at(0);
  CHECK(y.value == "2px");
  CHECK(verdicts_of(y) == Verdicts{{"1cqw", Verdict::wins}});
}

TEST_CASE("A flow-relative property is explained as the physical one that it sets") {
  StyledDocument styled("<g id='a' direction='rtl' style='right: 1px; inset-inline-start: 2px'/>");
  const ExplainedProperty start = explain_a(styled, "inset-inline-start").at(0);
  CHECK(start.name == "right");
  CHECK(verdicts_of(start) == Verdicts{{"2px", Verdict::wins}, {"1px", Verdict::loses_on_order}});
}

TEST_CASE("An inherited value is traced to the ancestor that declares it") {
  StyledDocument styled(R"(<g id='source' stroke-width='3' opacity='0' style='--a: 1 2'>
      <g stroke-width='inherit'><rect id='a'/></g></g>)");
  const std::vector<ExplainedProperty> all = explain_a(styled, "");
  REQUIRE(all.size() == 2);
  CHECK(all[0].name == "--a");
  CHECK(all[0].value == "1 2");
  CHECK(all[1].value == "3px");
  CHECK(all[1].inherited_from == styled.document->find("source"));
  CHECK(all[1].inherited_declaration.value().value == "3");
  CHECK(explain_a(styled, "opacity").at(0).inherited_from == nullptr);
}

TEST_CASE("A shorthand is explained by its longhands, and an unknown name is refused") {
  StyledDocument styled("<g id='a'/>");
  CHECK(explain_a(styled, "marker").size() == 3);
  CHECK(testing::failure_of([&] { explain_a(styled, "fil"); }) == Code::invalid_argument);
}

}  // namespace
}  // namespace panto::style
