#pragma once

#include <bitset>
#include <memory>
#include <span>
#include <vector>

#include "base/resource_gate.hpp"
#include "base/task.hpp"
#include "css/rules.hpp"
#include "css/selector_index.hpp"
#include "dom/document.hpp"
#include "style/declaration_block.hpp"

namespace panto::style {

/// Style sheets with their declarations parsed and their selectors indexed, for any environment.
class RuleSet {
 public:
  RuleSet(css::Rules rules, Task& task);

  /// The declarations of style rules and keyframes have moved from here into blocks.
  const css::Rules& rules() const { return rules_; }
  const css::SelectorIndex& index() const { return index_; }
  /// For an index into `rules().styles`.
  const DeclarationBlock& block(std::size_t rule) const { return blocks_[rule]; }
  /// For an index into `rules().keyframes`: a block for each of its keyframes.
  std::span<const DeclarationBlock> keyframe_blocks(std::size_t rule) const {
    return keyframe_blocks_[rule];
  }
  bool has_starting_styles() const { return has_starting_styles_; }
  /// Whether any selector may have `:lang()`.
  bool tests_language() const { return tests_language_; }
  /// Whether a style query needs the values of its container's parent.
  bool queries_inherited_values() const { return queries_inherited_values_; }
  bool queries_sizes() const { return queries_sizes_; }
  bool declares(Property property) const { return declared_[static_cast<std::size_t>(property)]; }

 private:
  css::Rules rules_;
  std::vector<DeclarationBlock> blocks_;
  std::vector<std::vector<DeclarationBlock>> keyframe_blocks_;
  css::SelectorIndex index_;
  std::bitset<property_count> declared_;
  bool has_starting_styles_ = false;
  bool tests_language_ = false;
  bool queries_inherited_values_ = false;
  bool queries_sizes_ = false;
};

/// The user's sheet, which may be null, and then the document's in their order.
css::Rules load_sheets(const dom::Document& document, std::shared_ptr<const Source> user_sheet,
                       const ResourceGate& gate, Task& task);

/// The defaults of SVG, and of HTML and MathML if the document has any. Each set is parsed when
/// first asked for.
const RuleSet& user_agent_rules(const dom::Document& document);

}  // namespace panto::style
