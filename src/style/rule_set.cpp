#include "style/rule_set.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "css/work_meter.hpp"

namespace panto::style {
namespace {

// Shorthands and nesting make much of a few tokens, so what is kept is paid for.
constexpr std::uint64_t steps_to_keep_longhand = 96;
constexpr std::uint64_t steps_to_index_key = 128;

DeclarationBlock take_block(std::vector<css::Declaration>& declarations, css::WorkMeter& work) {
  DeclarationBlock block(std::exchange(declarations, {}), work.task());
  work.add(steps_to_keep_longhand * block.longhands().size());
  return block;
}

}  // namespace

RuleSet::RuleSet(css::Rules rules, Task& task) : rules_(std::move(rules)) {
  css::WorkMeter work(task);
  blocks_.reserve(rules_.styles.size());
  for (css::StyleRule& rule : rules_.styles) {
    const auto number = static_cast<std::uint32_t>(blocks_.size());
    blocks_.push_back(take_block(rule.declarations, work));
    for (const DeclaredLonghand& longhand : blocks_.back().longhands()) {
      declared_.set(static_cast<std::size_t>(longhand.property));
    }
    for (const css::Selector& selector : *rule.selectors) {
      work.add(1 + steps_to_index_key * selector.keys.subject.size());
      index_.add({&selector, number});
    }
    has_starting_styles_ = has_starting_styles_ || rule.context.is_starting_style;
  }
  tests_language_ = std::ranges::any_of(rules_.token_lists, [](const css::TokenList& sheet) {
    return std::ranges::any_of(sheet.tokens(),
                               [](const css::Token& token) { return token.is_function("lang"); });
  });
  for (const css::ContainerRule& rule : rules_.containers) {
    for (const css::ContainerCondition& condition : rule.conditions) {
      queries_inherited_values_ =
          queries_inherited_values_ || css::compares_with_inherited(condition);
      queries_sizes_ = queries_sizes_ || condition.features.has_size();
    }
  }
  for (css::KeyframesRule& rule : rules_.keyframes) {
    std::vector<DeclarationBlock>& blocks = keyframe_blocks_.emplace_back();
    for (css::KeyframeRule& keyframe : rule.keyframes) {
      blocks.push_back(take_block(keyframe.declarations, work));
    }
  }
}

}  // namespace panto::style
