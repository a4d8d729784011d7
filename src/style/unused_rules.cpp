#include "style/unused_rules.hpp"

#include <cstddef>
#include <cstdint>
#include <set>

#include "style/rule_finder.hpp"

namespace panto::style {
namespace {

/// Of these numbers of rules, those that match no element.
std::set<std::size_t> unmatched_rules(std::set<std::size_t> candidates, const RuleSet& rules,
                                      const dom::Document& document, Task& task) {
  css::SelectorIndex index;
  std::set<css::PseudoElement> pseudo_elements;
  for (const std::size_t rule : candidates) {
    for (const css::Selector& selector : *rules.rules().styles[rule].selectors) {
      index.add({&selector, static_cast<std::uint32_t>(rule)});
      pseudo_elements.insert(selector.pseudo_element);
    }
  }
  css::WorkMeter work(task);
  RuleFinder finder(rules.rules(), index, work);
  for (const dom::Element& element : document.elements()) {
    for (const css::PseudoElement pseudo_element : pseudo_elements) {
      for (const RuleFinder::Match& match :
           finder.find(ElementView(element).with_pseudo_element(pseudo_element))) {
        candidates.erase(match.entry.rule);
      }
    }
    if (candidates.empty()) {
      break;
    }
  }
  return candidates;
}

}  // namespace

void warn_of_unsupported_declarations(const RuleSet& rules, const dom::Document& document,
                                      Task& task) {
  std::set<std::size_t> concerned;
  for (std::size_t rule = 0; rule < rules.rules().styles.size(); ++rule) {
    if (rules.block(rule).has_unsupported()) {
      concerned.insert(rule);
    }
  }
  const std::set<std::size_t> unmatched = unmatched_rules(concerned, rules, document, task);
  for (const std::size_t rule : concerned) {
    rules.block(rule).warn_of_unsupported(!unmatched.contains(rule), task);
  }
  for (std::size_t rule = 0; rule < rules.rules().keyframes.size(); ++rule) {
    for (const DeclarationBlock& keyframe : rules.keyframe_blocks(rule)) {
      keyframe.warn_of_unsupported(true, task);
    }
  }
}

}  // namespace panto::style
