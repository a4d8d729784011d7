// The user-agent style sheets.
#include <initializer_list>
#include <string_view>
#include <utility>

#include "css/sheet_loader.hpp"
#include "style/mathml.hpp"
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

// After the HTML Standard, section 15.3, for horizontal text that runs to the right.
constexpr std::string_view html_sheet = R"(
@namespace "http://www.w3.org/1999/xhtml";
@namespace svg "http://www.w3.org/2000/svg";
*, ::before, ::after, * > svg|svg { transform-origin: 50% 50% }

area, base, datalist, dialog:not([open]), head, link, meta, noembed, noframes, param, rp, script,
style, template, title, audio:not([controls]), input[type=hidden i], [hidden],
details:not([open]) > :not(summary) { display: none }

address, article, aside, blockquote, body, center, dd, details, dir, div, dl, dt, fieldset,
figcaption, figure, footer, form, h1, h2, h3, h4, h5, h6, header, hgroup, hr, html, legend, listing,
main, menu, nav, ol, p, plaintext, pre, search, section, summary, ul, xmp { display: block }

body { margin: 8px }
p, dl, dir, menu, ol, ul, listing, plaintext, pre, xmp { margin: 1em 0 }
blockquote, figure { margin: 1em 40px }
dd { margin-left: 40px }
center { text-align: -webkit-center }
hr { color: gray; border: 1px inset; margin: 0.5em auto; overflow: hidden }

h1, h2, h3, h4, h5, h6, th { font-weight: bold }
h1 { font-size: 2em; margin: 0.67em 0 }
h2 { font-size: 1.5em; margin: 0.83em 0 }
h3 { font-size: 1.17em; margin: 1em 0 }
h4 { margin: 1.33em 0 }
h5 { font-size: 0.83em; margin: 1.67em 0 }
h6 { font-size: 0.67em; margin: 2.33em 0 }

q::before { content: open-quote }
q::after { content: close-quote }

::marker, ::before::marker, ::after::marker {
  unicode-bidi: isolate; font-variant-numeric: tabular-nums; text-transform: none;
  text-indent: 0 !important; text-align: start !important }
li { display: list-item }
dir, menu, ol, ul { padding-left: 40px; list-style-type: disc }
ol { list-style-type: decimal }
:is(dir, dl, menu, ol, ul) :is(dir, dl, menu, ol, ul) { margin-top: 0; margin-bottom: 0 }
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

fieldset { margin: 0 2px; padding: 0.35em 0.75em 0.625em; border: 2px groove #efefef }
legend { padding: 0 2px }
button, input, select, textarea { display: inline-block }
iframe { border: 2px inset }
video { object-fit: contain }
)";

RuleSet parse_user_agent_sheets(std::initializer_list<std::string_view> sheets) {
  Task task;
  const ResourceGate gate;
  css::Rules rules;
  css::SheetLoader loader(rules, is_supported, gate, task);
  for (const std::string_view sheet : sheets) {
    loader.add_text(sheet, {}, {.origin = css::SheetOrigin::user_agent});
  }
  return {std::move(rules), task};
}

}  // namespace

const RuleSet& user_agent_rules(const dom::Document& document) {
  if (document.has(dom::Tag::math_math)) {
    static const RuleSet with_mathml =
        parse_user_agent_sheets({svg_sheet, html_sheet, mathml_sheet()});
    return with_mathml;
  }
  // HTML is drawn nowhere else.
  if (document.has(dom::Tag::foreign_object)) {
    static const RuleSet with_html = parse_user_agent_sheets({svg_sheet, html_sheet});
    return with_html;
  }
  static const RuleSet svg_alone = parse_user_agent_sheets({svg_sheet});
  return svg_alone;
}

}  // namespace panto::style
