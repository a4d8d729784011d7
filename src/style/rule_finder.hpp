#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "css/selector_index.hpp"
#include "css/selector_matcher.hpp"
#include "css/work_meter.hpp"
#include "dom/document.hpp"
#include "style/element_view.hpp"

namespace panto::style {

/// Finds the rules of one index that match elements of one document, asked in any order.
class RuleFinder {
 public:
  RuleFinder(const css::SelectorIndex& index, css::WorkMeter& work, std::string_view target_id = {})
      : index_(index), work_(work), matcher_(work, target_id) {}

  /// Each rule once, in their order, with the most specific of its selectors that match. Valid
  /// until the next call.
  std::span<const css::SelectorIndex::Entry> find(ElementView element);

 private:
  void collect_keys(const dom::Element& element);
  /// What the children of `parent`, which may be null, have above them.
  const css::AncestorKeys& keys_down_to(const dom::Element* parent);

  const css::SelectorIndex& index_;
  css::WorkMeter& work_;
  css::SelectorMatcher<ElementView> matcher_;

  css::AncestorKeys no_ancestors_;
  std::vector<std::unique_ptr<const css::AncestorKeys>> ancestor_links_;
  /// By element index; null until a descendant asks.
  std::vector<const css::AncestorKeys*> keys_down_to_;

  std::vector<css::SelectorKey> keys_;
  std::vector<css::SelectorIndex::Entry> found_;
};

}  // namespace panto::style
