#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/task.hpp"
#include "style/cascade.hpp"
#include "style/computation.hpp"
#include "style/element_declarations.hpp"
#include "style/element_view.hpp"
#include "style/properties/ancestry.hpp"
#include "style/rule_finder.hpp"
#include "style/rule_set.hpp"
#include "style/subject.hpp"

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
                        StylePhase phase = StylePhase::usual);
  /// With animated values in place of the cascade's, and all that depends on them following.
  ComputedStyle resolve_animated(ElementView element, const ComputedStyle& parent,
                                 const AnimatedValues& animated);

  bool has_rules_for(ElementView element, const ComputedStyle& parent);
  /// Every block whose selector matches, whatever its conditions, sorted. Valid until the next call
  /// of any kind.
  std::span<const MatchedBlock> find_all_matches(const dom::Element& element,
                                                 const ComputedStyle& parent);

  /// From now on every rule under a query of sizes counts. That is for finding what might happen to
  /// an element before there is a layout.
  void assume_size_queries_hold() { assumes_size_queries_hold_ = true; }
  /// The element of the latest call, whose `parent` must still live.
  Subject& subject() { return subject_; }

  const ComputeContext& context() const { return computer_.context(); }
  const CustomProperties& custom_properties() const { return computer_.custom_properties(); }
  css::WorkMeter& work() { return work_; }

 private:
  struct SharedStyle {
    /// Keeps the addresses in the key from being reused.
    ComputedStyle parent;
    CascadedStyle cascaded;
  };

  struct Finders {
    Finders(const RuleSet& user_agent_rules, const Cascade& cascade, css::WorkMeter& work,
            css::VisitedLinks visited)
        : user_agent(user_agent_rules.rules(), user_agent_rules.index(), work, {}, visited),
          document(cascade.rules().rules(), cascade.rules().index(), work,
                   cascade.environment().fragment, visited) {}

    RuleFinder user_agent;
    RuleFinder document;
  };

  /// Makes the element the subject, and gives it as selectors are to see it.
  ElementView enter(ElementView element, const ComputedStyle& parent);
  template <class Predicate>
  void find_rules(ElementView element, Finders& finders, const Predicate& counts);
  void find_active_rules(ElementView element, Finders& finders, StylePhase phase);
  bool is_under_size_query(const css::RuleContext& context);

  CascadedStyle compute(ElementView element, const ComputedStyle& parent,
                        const AnimatedValues& animated);
  CascadedStyle compute_or_share(ElementView element, const ComputedStyle& parent);
  void add_visited_colors(ElementView element, const ComputedStyle& parent,
                          const AnimatedValues& animated, ComputedStyle& style);
  void extend_ancestry(ElementView element, const ComputedStyle& parent, ComputedStyle& style);

  const Cascade& cascade_;
  const RuleSet& user_agent_rules_;
  css::WorkMeter work_;
  Finders finders_;
  /// Made when a visited link is met.
  std::optional<Finders> visited_finders_;
  ElementDeclarations own_;
  StyleComputer computer_;
  Subject subject_;
  bool assumes_size_queries_hold_ = false;

  /// Used again if it is equal, so that the instances of many a `use` can share their nodes.
  std::shared_ptr<const Ancestry> latest_ancestry_;
  std::vector<MatchedBlock> matches_;
  std::string key_;
  std::unordered_map<std::string, SharedStyle> shared_;
};

}  // namespace panto::style
