// The user-agent style sheets.
#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "css/sheet_loader.hpp"
#include "style/rule_set.hpp"

namespace panto::style {
namespace {

// SVG 2, section 6.8. Layout knows which elements are never drawn, so `display` is not set here.
// As in browsers, an `svg` at the top of a `use` instance has its origin where the root has.
constexpr std::string_view svg_sheet = R"(
@namespace "http://www.w3.org/2000/svg";
svg:not(:root), symbol, image, marker, pattern, foreignObject { overflow: hidden }
svg:not(*|* > *), foreignObject > svg { transform-origin: 50% 50% }
)";

// After the HTML Standard, section 15.3.
constexpr std::string_view html_sheet = R"(
@namespace "http://www.w3.org/1999/xhtml";
@namespace svg "http://www.w3.org/2000/svg";
*, ::before, ::after, * > svg|svg { transform-origin: 50% 50% }

area, base, datalist, dialog:not([open]), head, link, meta, noembed, noframes, param, rp, script,
style, template, title, audio:not([controls]), input[type=hidden i], [hidden] { display: none }

address, article, aside, blockquote, body, center, dd, details, dir, div, dl, dt, fieldset,
figcaption, figure, footer, form, h1, h2, h3, h4, h5, h6, header, hgroup, hr, html, legend, listing,
main, menu, nav, ol, p, plaintext, pre, search, section, summary, ul, xmp { display: block }

body { margin: 8px }
p, dl, dir, menu, ol, ul, listing, plaintext, pre, xmp { margin-block: 1em }
blockquote, figure { margin-block: 1em; margin-inline: 40px }
dd { margin-inline-start: 40px }
center { text-align: -webkit-center }
hr { color: gray; border: 1px inset; margin-block: 0.5em; margin-inline: auto; overflow: hidden }

h1, h2, h3, h4, h5, h6, th { font-weight: bold }
h1 { font-size: 2em; margin-block: 0.67em }
h2 { font-size: 1.5em; margin-block: 0.83em }
h3 { font-size: 1.17em; margin-block: 1em }
h4 { margin-block: 1.33em }
h5 { font-size: 0.83em; margin-block: 1.67em }
h6 { font-size: 0.67em; margin-block: 2.33em }

q::before { content: open-quote }
q::after { content: close-quote }

::marker, ::before::marker, ::after::marker {
  unicode-bidi: isolate; font-variant-numeric: tabular-nums; text-transform: none;
  text-indent: 0 !important; text-align: start !important }
li { display: list-item }
dir, menu, ol, ul { padding-inline-start: 40px; list-style-type: disc }
ol { list-style-type: decimal }
:is(dir, dl, menu, ol, ul) :is(dir, dl, menu, ol, ul) { margin-block: 0 }
:is(dir, menu, ol, ul) :is(dir, menu, ul) { list-style-type: circle }
:is(dir, menu, ol, ul) :is(dir, menu, ol, ul) :is(dir, menu, ul) { list-style-type: square }

b, strong { font-weight: bolder }
address, cite, dfn, em, i, var { font-style: italic }
code, kbd, listing, plaintext, pre, samp, tt, xmp { font-family: monospace }
listing, plaintext, pre, xmp { white-space: pre }
nobr { white-space: nowrap }
big { font-size: larger }
small, sub, sup { font-size: smaller }
sub { vertical-align: sub }
sup { vertical-align: super }
ins, u { text-decoration: underline }
del, s, strike { text-decoration: line-through }
abbr[title], acronym[title] { text-decoration: dotted underline }
ruby { display: ruby }
rt { display: ruby-text; font-size: 50%; line-height: normal; text-indent: 0 }
mark { background-color: yellow; color: black }
a:any-link { color: LinkText; text-decoration: underline }
a:visited { color: VisitedText }
:is([dir=auto i], bdi):dir(ltr) { direction: ltr }
:is([dir=auto i], bdi):dir(rtl) { direction: rtl }
bdi, [dir] { unicode-bidi: isolate }
bdo, bdo[dir] { unicode-bidi: isolate-override }
[dir=auto i], bdi:not([dir]) { unicode-bidi: plaintext }

table { display: table; box-sizing: border-box; border-spacing: 2px; border-collapse: separate;
        text-indent: 0 }
caption { display: table-caption; text-align: -webkit-center }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group }
tbody { display: table-row-group }
tfoot { display: table-footer-group }
tr { display: table-row }
td, th { display: table-cell; padding: 1px }
th { text-align: -internal-center }
thead, tbody, tfoot, table > tr { vertical-align: middle }
tr, td, th { vertical-align: inherit }
thead, tbody, tfoot, tr { border-color: inherit }

fieldset { margin: 0 2px; padding: 0.35em 0.75em 0.625em; border: 2px groove #efefef;
           min-width: min-content }
legend { padding: 0 2px }
legend[align=center i], legend[align=right i] { margin-left: auto }
legend[align=center i], legend[align=left i] { margin-right: auto }
details > summary:first-of-type { display: list-item; counter-increment: list-item 0;
                                  list-style: disclosure-closed inside }
details[open] > summary:first-of-type { list-style-type: disclosure-open }
details::details-content { display: block }
iframe { border: 2px inset }
video { object-fit: contain }
)";

// After section 15.5, with Chromium's measures. The borders and backgrounds of controls are given
// by layout, which must know whether an author has declared any.
constexpr std::string_view controls_sheet = R"(
@namespace "http://www.w3.org/1999/xhtml";
button, input, select, textarea, input::file-selector-button {
  display: inline-block; appearance: auto; font: 13.3333px Arial; color: FieldText;
  letter-spacing: normal; word-spacing: normal; text-transform: none; text-indent: 0;
  text-shadow: none; text-align: start }
input { padding: 1px 2px }
input:disabled, textarea:disabled { color: light-dark(#545454, #aaa) }
:is(input, textarea)::placeholder { color: #757575 }
input:is([type=date i], [type=datetime-local i], [type=month i], [type=time i], [type=week i]) {
  font-family: monospace; padding: 0 0 0 1px }
textarea { font-family: monospace; padding: 2px; white-space: pre-wrap; overflow-wrap: break-word;
           resize: both }

button, input:is([type=button i], [type=reset i], [type=submit i]), input::file-selector-button {
  box-sizing: border-box; padding: 1px 6px; color: ButtonText; text-align: center }
input:is([type=button i], [type=reset i], [type=submit i]) { white-space: pre }
:is(button, input[type=button i], input[type=reset i], input[type=submit i]):disabled,
input:disabled::file-selector-button { color: light-dark(#1010104d, #ffffff4d) }
input::file-selector-button { font-size: inherit; margin-inline-end: 4px }

input:is([type=checkbox i], [type=color i], [type=radio i], [type=search i]), meter, progress,
select { box-sizing: border-box }
input:is([type=checkbox i], [type=file i], [type=image i], [type=radio i], [type=range i]) {
  padding: 0 }
input[type=file i] { color: inherit; text-overflow: ellipsis }
input[type=color i] { width: 50px; height: 27px }
input[type=checkbox i] { margin: 3px 3px 3px 4px }
input[type=radio i] { margin: 3px 3px 0 5px }
input[type=range i] { margin: 2px }
input::-webkit-slider-runnable-track { box-sizing: border-box; align-items: flex-start }
input::-webkit-slider-thumb { appearance: auto; box-sizing: border-box; flex: none }

meter, progress { display: inline-block; appearance: auto; height: 1em; vertical-align: -0.2em }
meter { width: 5em }
progress { width: 10em }
progress::-webkit-progress-bar { box-sizing: border-box; height: 100%; background-color: gray }
progress::-webkit-progress-value { box-sizing: border-box; height: 100%; background-color: green }

select { white-space: nowrap }
select:is([multiple], [size]:not([size="0"], [size="1"])) { vertical-align: text-bottom }
select:disabled { color: GrayText; opacity: 0.7 }
optgroup, option { display: block }
optgroup { font-weight: bolder }
option, optgroup::before { display: block; min-height: 1.2em; padding: 0 2px 1px }
optgroup::before { content: attr(label) }
option { font-weight: normal }
optgroup > option::before { content: "\a0\a0\a0\a0" }
select option:checked { background-color: light-dark(#cecece, #545454) }
)";

// After MathML Core, appendix A.
constexpr std::string_view mathml_sheet = R"(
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

/// The sheets that a document needs besides SVG's.
struct NeededSheets {
  bool html = false;
  bool controls = false;
  bool mathml = false;
};

NeededSheets sheets_needed_by(const dom::Document& document) {
  using enum dom::Tag;
  const bool controls = std::ranges::any_of(
      std::array{html_button, html_input, html_meter, html_progress, html_select, html_textarea},
      [&](dom::Tag tag) { return document.has(tag); });
  const bool mathml = document.has(math_math);
  return {document.has(foreign_object) || controls || mathml, controls, mathml};
}

RuleSet parse_user_agent_sheets(NeededSheets needed) {
  Task task;
  const ResourceGate gate;
  css::Rules rules;
  css::SheetLoader loader(rules, is_supported, gate, task);
  const auto add_if = [&](bool is_needed, std::string_view sheet) {
    if (is_needed) {
      loader.add_text(sheet, {}, {.origin = css::SheetOrigin::user_agent});
    }
  };
  add_if(true, svg_sheet);
  add_if(needed.html, html_sheet);
  add_if(needed.controls, controls_sheet);
  add_if(needed.mathml, mathml_sheet);
  return {std::move(rules), task};
}

template <bool html, bool controls, bool mathml>
const RuleSet& shared_user_agent_rules() {
  static const RuleSet rules = parse_user_agent_sheets({html, controls, mathml});
  return rules;
}

}  // namespace

const RuleSet& user_agent_rules(const dom::Document& document) {
  const NeededSheets needed = sheets_needed_by(document);
  if (!needed.html) {
    return shared_user_agent_rules<false, false, false>();
  }
  if (needed.mathml) {
    return needed.controls ? shared_user_agent_rules<true, true, true>()
                           : shared_user_agent_rules<true, false, true>();
  }
  return needed.controls ? shared_user_agent_rules<true, true, false>()
                         : shared_user_agent_rules<true, false, false>();
}

}  // namespace panto::style
