#include "style/mathml.hpp"

#include <optional>
#include <string>

#include "base/strings.hpp"

namespace panto::style {
namespace {

std::string math_depth_of(std::string_view scriptlevel) {
  const bool is_relative = scriptlevel.starts_with('+') || scriptlevel.starts_with('-');
  return is_relative ? concat("add(", scriptlevel, ")") : std::string(scriptlevel);
}

}  // namespace

// After MathML Core, appendix A.
std::string_view mathml_sheet() {
  return R"(
@namespace "http://www.w3.org/1998/Math/MathML";
* { display: block math; font-size: math; transform-origin: 50% 50%;
    writing-mode: horizontal-tb !important }
math { display: inline math; math-style: compact; math-shift: normal; math-depth: 0;
       direction: ltr; font: normal normal 1em/normal math; font-size: inherit; text-indent: 0;
       letter-spacing: normal; word-spacing: normal }
math[display=block i] { display: block math; math-style: normal }

:is(maction, semantics) > :not(:first-child) { display: none }
merror { border: 1px solid red; background-color: lightyellow }
mphantom { visibility: hidden }
mi { text-transform: math-auto }
mi[mathvariant=normal i] { text-transform: none }
mi, mn, mo, ms, mtext { white-space: nowrap }

mtable { display: inline-table; math-style: compact }
mtr, mlabeledtr { display: table-row }
mlabeledtr > :first-child { display: none }
mtd { display: table-cell; padding: 0.5ex 0.4em; text-align: center }

mfrac { padding: 0 1px }
mfrac > * { math-depth: auto-add; math-style: compact }
mroot > :not(:first-child) { math-depth: add(2); math-style: compact }
:is(msub, msup, msubsup, mmultiscripts, munder, mover, munderover) > :not(:first-child) {
  math-depth: add(1); math-style: compact }
:is(munder, munderover)[accentunder=true i] > :nth-child(2), mover[accent=true i] > :nth-child(2),
munderover[accent=true i] > :nth-child(3) { font-size: inherit }

mmultiscripts > :nth-child(even), mmultiscripts > mprescripts ~ :nth-child(odd), mroot, msqrt,
:is(mfrac, msub, msubsup) > :nth-child(2), :is(mover, munderover)[accent=true i] > :first-child {
  math-shift: compact }
mmultiscripts > mprescripts ~ :nth-child(even) { math-shift: inherit }
)";
}

std::vector<HtmlHint> mathml_hints(const dom::Element& element) {
  std::vector<HtmlHint> hints;
  for (const dom::Attribute attribute : element.attributes()) {
    const std::string value = to_lower(trim(attribute.value));
    const auto hint = [&](std::string_view name, std::string_view property, std::string text) {
      if (attribute.name == name) {
        add_hint(hints, property, std::move(text), attribute.position);
      }
    };
    hint("dir", "direction", value);
    hint("mathcolor", "color", value);
    hint("mathbackground", "background-color", value);
    hint("mathsize", "font-size", value);
    hint("scriptlevel", "math-depth", math_depth_of(value));
    if (value == "true" || value == "false") {
      hint("displaystyle", "math-style", value == "true" ? "normal" : "compact");
    }
  }
  return hints;
}

}  // namespace panto::style
