#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "css/rules.hpp"
#include "css/selector_index.hpp"
#include "css/selector_matcher.hpp"
#include "css/work_meter.hpp"
#include "dom/document.hpp"
#include "style/element_view.hpp"
#include "style/scope_matcher.hpp"

namespace panto::style {

/// Finds the rules of one set that match elements of one document, asked in any order.
class RuleFinder {
 public:
  struct Match {
    css::SelectorIndex::Entry entry;
    Proximity proximity = unscoped;
  };

  /// Only the rules in `index` are found. The arguments must outlive it.
  RuleFinder(const css::Rules& rules, const css::SelectorIndex& index, css::WorkMeter& work,
             std::string_view target_id = {}, css::VisitedLinks visited = css::VisitedLinks::hidden)
      : rules_(rules),
        index_(index),
        work_(work),
        matcher_(work, target_id, visited),
        scopes_(rules_.scopes, matcher_, work) {}
  RuleFinder(const RuleFinder&) = delete;
  RuleFinder& operator=(const RuleFinder&) = delete;

  /// Each rule once, in their order, with the strongest of its selectors that match. Valid until
  /// the next call.
  std::span<const Match> find(ElementView element);

 private:
  void collect_keys(const dom::Element& element);
  /// What the children of `parent`, which may be null, have above them.
  const css::AncestorKeys& keys_down_to(const dom::Element* parent);

  const css::Rules& rules_;
  const css::SelectorIndex& index_;
  css::WorkMeter& work_;
  css::SelectorMatcher<ElementView> matcher_;
  ScopeMatcher scopes_;

  css::AncestorKeys no_ancestors_;
  std::vector<std::unique_ptr<const css::AncestorKeys>> ancestor_links_;
  /// By element index; null until a descendant asks.
  std::vector<const css::AncestorKeys*> keys_down_to_;

  std::vector<css::SelectorKey> keys_;
  std::vector<css::SelectorIndex::Entry> candidates_;
  std::vector<Match> found_;
};

}  // namespace panto::style
