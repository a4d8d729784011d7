#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/task.hpp"
#include "style/cascade.hpp"
#include "style/computation.hpp"
#include "style/element_declarations.hpp"
#include "style/element_view.hpp"
#include "style/rule_finder.hpp"

namespace panto::style {

using FontMeasurer = std::function<FontProportions(const ComputedStyle&)>;

/// Computes the styles of one document's elements, in any order. It keeps caches, so it belongs to
/// one thread. The cascade and the task must outlive it, and it must outlive any use of the custom
/// properties of the styles that it gives.
class Resolver {
 public:
  /// Whether `@starting-style` rules count.
  enum class StylePhase : std::uint8_t { usual, starting };

  /// Without `measure_font`, units such as `ex` have the proportions that CSS falls back on.
  Resolver(const Cascade& cascade, Task& task, FontMeasurer measure_font = {});
  Resolver(const Resolver&) = delete;
  Resolver& operator=(const Resolver&) = delete;

  CascadedStyle resolve(ElementView element, const ComputedStyle& parent,
                        StylePhase moment = StylePhase::usual);
  /// With animated values in place of the cascade's, and all that depends on them following.
  ComputedStyle resolve_animated(ElementView element, const ComputedStyle& parent,
                                 const AnimatedValues& animated);

  bool has_rules_for(ElementView element);
  /// Every block whose selector matches, whatever its conditions, sorted. Valid until the next call
  /// of any kind.
  std::span<const MatchedBlock> find_all_matches(const dom::Element& element);

  const ComputeContext& context() const { return computer_.context(); }
  const CustomProperties& custom_properties() const { return computer_.custom_properties(); }
  css::WorkMeter& work() { return work_; }

 private:
  struct SharedStyle {
    /// Keeps the addresses in the key from being reused.
    ComputedStyle parent;
    CascadedStyle cascaded;
  };

  template <class Predicate>
  void find_rules(ElementView element, const Predicate& counts);
  void find_active_rules(ElementView element, StylePhase moment);
  CascadedStyle compute(ElementView element, const ComputedStyle& parent,
                        const AnimatedValues& animated);
  CascadedStyle compute_or_share(ElementView element, const ComputedStyle& parent);

  const Cascade& cascade_;
  const RuleSet& user_agent_rules_;
  css::WorkMeter work_;
  RuleFinder user_agent_finder_;
  RuleFinder finder_;
  ElementDeclarations own_;
  StyleComputer computer_;

  std::vector<MatchedBlock> matches_;
  std::string key_;
  std::unordered_map<std::string, SharedStyle> shared_;
};

}  // namespace panto::style
