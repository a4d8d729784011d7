#include "style/resolver.hpp"

#include <bit>
#include <cstddef>
#include <utility>

#include "style/active_rules.hpp"
#include "style/rule_set.hpp"

namespace panto::style {
namespace {

// Besides one for each rule, as a large sheet makes as many different styles.
constexpr std::size_t most_shared_styles = 1024;
constexpr std::size_t longest_sharing_key = 4096;
constexpr std::uint64_t steps_to_compare_matches = 2;

ComputeContext context_with(const Environment& environment, FontMeasurer measure_font) {
  ComputeContext context = make_compute_context(environment);
  context.measure_font = std::move(measure_font);
  return context;
}

void append_address(std::string& key, const void* address) {
  key.append(reinterpret_cast<const char*>(&address), sizeof address);
}

}  // namespace

Resolver::Resolver(const Cascade& cascade, Task& task, FontMeasurer measure_font)
    : cascade_(cascade),
      user_agent_rules_(user_agent_rules(cascade.document())),
      work_(task),
      user_agent_finder_(user_agent_rules_.index(), work_),
      finder_(cascade.rules().index(), work_, cascade.environment().fragment),
      own_(work_),
      computer_(cascade.active_rules(),
                context_with(cascade.environment(), std::move(measure_font)), work_) {
  // `rem` needs the root's style even where only some other element is asked for.
  resolve(ElementView(cascade.document().root()), {});
}

CascadedStyle Resolver::resolve(ElementView element, const ComputedStyle& parent,
                                StylePhase moment) {
  find_active_rules(element, moment);
  own_.read(element, ElementDeclarations::GeometryAttributes::apart);
  CascadedStyle cascaded = compute_or_share(element, parent);
  if (!own_.geometry().empty()) {
    StyleBuilder builder(std::move(cascaded.style), parent, context());
    for (const Longhand& longhand : own_.geometry()) {
      if (!cascaded.beyond_attributes.has(longhand.property)) {
        builder.apply(longhand.property, longhand.value);
      }
    }
    cascaded.style = std::move(builder).finish();
  }
  return cascaded;
}

ComputedStyle Resolver::resolve_animated(ElementView element, const ComputedStyle& parent,
                                         const AnimatedValues& animated) {
  find_active_rules(element, StylePhase::usual);
  own_.read(element, ElementDeclarations::GeometryAttributes::with_the_rest);
  return compute(element, parent, animated).style;
}

bool Resolver::has_rules_for(ElementView element) {
  find_active_rules(element, StylePhase::usual);
  return !matches_.empty();
}

std::span<const MatchedBlock> Resolver::find_all_matches(const dom::Element& element) {
  find_rules(ElementView(element),
             [](const css::RuleContext& context) { return !context.is_starting_style; });
  own_.read(ElementView(element), ElementDeclarations::GeometryAttributes::with_the_rest);
  own_.append_matches(matches_);
  sort_matches(matches_);
  return matches_;
}

template <class Predicate>
void Resolver::find_rules(ElementView element, const Predicate& counts) {
  matches_.clear();
  for (const css::SelectorIndex::Entry entry : user_agent_finder_.find(element)) {
    matches_.push_back({&user_agent_rules_.block(entry.rule), DeclarationOrigin::user_agent, 0,
                        entry.selector, &user_agent_rules_.rules().styles[entry.rule]});
  }
  const RuleSet& rules = cascade_.rules();
  for (const css::SelectorIndex::Entry entry : finder_.find(element)) {
    const css::StyleRule& rule = rules.rules().styles[entry.rule];
    if (counts(rule.context)) {
      const bool is_users = rule.context.origin == css::SheetOrigin::user;
      matches_.push_back(
          {&rules.block(entry.rule), is_users ? DeclarationOrigin::user : DeclarationOrigin::author,
           cascade_.active_rules().layer_ranks[rule.context.layer], entry.selector, &rule});
    }
  }
  work_.add(matches_.size() * std::bit_width(matches_.size()) * steps_to_compare_matches);
}

void Resolver::find_active_rules(ElementView element, StylePhase moment) {
  find_rules(element, [&](const css::RuleContext& context) {
    return cascade_.active_rules().holds(context) &&
           (!context.is_starting_style || moment == StylePhase::starting);
  });
}

CascadedStyle Resolver::compute(ElementView element, const ComputedStyle& parent,
                                const AnimatedValues& animated) {
  own_.append_matches(matches_);
  sort_matches(matches_);
  return computer_.compute(matches_, parent, animated, element.is_root());
}

CascadedStyle Resolver::compute_or_share(ElementView element, const ComputedStyle& parent) {
  if (element.is_root()) {
    return compute(element, parent, {});
  }
  key_.clear();
  append_address(key_, parent.inherited_identity());
  append_address(key_, parent.custom_properties().get());
  for (const MatchedBlock& match : matches_) {
    append_address(key_, match.block);
    append_address(key_, match.selector);
  }
  append_address(key_, nullptr);
  own_.append_identity(key_);
  if (const auto found = shared_.find(key_);
      found != shared_.end() && found->second.parent.inherits_same(parent)) {
    return found->second.cascaded;
  }

  CascadedStyle cascaded = compute(element, parent, {});
  if (!cascaded.inherits_explicitly && key_.size() <= longest_sharing_key) {
    if (shared_.size() == most_shared_styles + cascade_.rules().rules().styles.size()) {
      shared_.clear();
    }
    shared_.insert_or_assign(key_, SharedStyle{parent, cascaded});
  }
  return cascaded;
}

}  // namespace panto::style
