#include "style/select.hpp"

#include "base/strings.hpp"
#include "css/selector_matcher.hpp"
#include "css/selector_parser.hpp"
#include "css/tokenizer.hpp"
#include "style/element_view.hpp"

namespace panto::style {

std::vector<const dom::Element*> select_all(const dom::Document& document,
                                            std::string_view selectors, Task& task) {
  const css::TokenList tokens(selectors, {}, task);
  const std::shared_ptr<const css::SelectorList> list = css::parse_selectors(tokens.tokens());
  if (list == nullptr) {
    throw Failure(Code::invalid_argument, {}, concat(quote(selectors), " is not a valid selector"));
  }
  css::WorkMeter work(task);
  css::SelectorMatcher<ElementView> matcher(work);
  std::vector<const dom::Element*> found;
  for (const dom::Element& element : document.elements()) {
    if (matcher.matches_any(*list, ElementView(element))) {
      found.push_back(&element);
    }
  }
  return found;
}

}  // namespace panto::style
