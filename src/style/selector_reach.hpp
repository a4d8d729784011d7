#pragma once

#include <set>
#include <string>
#include <string_view>
#include <unordered_set>

#include "css/rules.hpp"

namespace panto::style {

/// Whose style the selectors of some rules may change, once an element's attribute has changed.
enum class Restyling { none, subtree, document };

class SelectorReach {
 public:
  explicit SelectorReach(const css::Rules& rules);

  /// For any attribute but `id`.
  Restyling of_attribute(std::string_view name) const;

 private:
  using Seen = std::unordered_set<const css::SelectorList*>;

  void add(const css::SelectorList& list, Seen& seen);
  void add(const css::SimpleSelector& simple, Seen& seen);

  /// Local names, in lower case.
  std::set<std::string> tested_attributes_;
  /// Whether any selector tests something other than its subject and that one's ancestors.
  bool looks_aside_ = false;
};

}  // namespace panto::style
