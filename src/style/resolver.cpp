#include "style/resolver.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <utility>

#include "style/active_rules.hpp"
#include "style/visited_links.hpp"

namespace panto::style {
namespace {

// Besides one for each rule, as a large sheet makes as many different styles.
constexpr std::size_t most_shared_styles = 1024;
constexpr std::size_t longest_sharing_key = 4096;
constexpr std::uint64_t steps_to_compare_matches = 2;
// A long value is declared once, but layout goes through it for each element that has it.
constexpr std::uint64_t steps_to_use_item = 8;

ComputeContext context_with(const Environment& environment, FontMeasurer measure_font,
                            std::function<css::SiblingRank()> rank_among_siblings) {
  ComputeContext context = make_compute_context(environment);
  context.measure_font = std::move(measure_font);
  context.rank_among_siblings = std::move(rank_among_siblings);
  return context;
}

bool is_in_visited_link(ElementView element, const ComputedStyle& parent) {
  return element.is_link() ? element.is_visited_link()
                           : parent.ancestry() != nullptr && parent.ancestry()->is_in_visited_link;
}

void append_address(std::string& key, const void* address) {
  key.append(reinterpret_cast<const char*>(&address), sizeof address);
}

}  // namespace

Resolver::Resolver(const Cascade& cascade, Task& task, FontMeasurer measure_font)
    : cascade_(cascade),
      user_agent_rules_(user_agent_rules(cascade.document())),
      work_(task),
      finders_(user_agent_rules_, cascade, work_, css::VisitedLinks::hidden),
      own_(work_),
      computer_(cascade.active_rules(),
                context_with(cascade.environment(), std::move(measure_font),
                             [this] { return subject_.sibling_rank(); }),
                work_),
      subject_(cascade, computer_.context(), work_) {
  // `rem` needs the root's style even where only some other element is asked for.
  resolve(ElementView(cascade.document().root()), {});
}

CascadedStyle Resolver::resolve(ElementView element, const ComputedStyle& parent,
                                StylePhase phase) {
  element = enter(element, parent);
  find_active_rules(element, finders_, phase);
  own_.read(element, ElementDeclarations::GeometryAttributes::apart);
  CascadedStyle cascaded = compute_or_share(element, parent);
  work_.add(cascaded.style.excess_bulk() * steps_to_use_item);
  if (!own_.geometry().empty()) {
    StyleBuilder builder(std::move(cascaded.style), parent, context());
    for (const Longhand& longhand : own_.geometry()) {
      if (!cascaded.beyond_attributes.has(longhand.property)) {
        builder.apply(longhand.property, longhand.value);
      }
    }
    cascaded.style = std::move(builder).finish();
  }
  add_visited_colors(element, parent, {}, cascaded.style);
  extend_ancestry(element, parent, cascaded.style);
  cascaded.reads_element = subject_.was_read();
  return cascaded;
}

ComputedStyle Resolver::resolve_animated(ElementView element, const ComputedStyle& parent,
                                         const AnimatedValues& animated) {
  element = enter(element, parent);
  find_active_rules(element, finders_, StylePhase::usual);
  own_.read(element, ElementDeclarations::GeometryAttributes::with_the_rest);
  ComputedStyle style = compute(element, parent, animated).style;
  add_visited_colors(element, parent, animated, style);
  extend_ancestry(element, parent, style);
  return style;
}

bool Resolver::has_rules_for(ElementView element, const ComputedStyle& parent) {
  find_active_rules(enter(element, parent), finders_, StylePhase::usual);
  return !matches_.empty();
}

std::span<const MatchedBlock> Resolver::find_all_matches(const dom::Element& element,
                                                         const ComputedStyle& parent) {
  const ElementView view = enter(ElementView(element), parent);
  find_rules(view, finders_,
             [](const css::RuleContext& context) { return !context.is_starting_style; });
  own_.read(view, ElementDeclarations::GeometryAttributes::with_the_rest);
  own_.append_matches(matches_);
  sort_matches(matches_);
  return matches_;
}

ElementView Resolver::enter(ElementView element, const ComputedStyle& parent) {
  subject_.set(element, parent);
  return parent.ancestry() != nullptr
             ? element.with_language_from(parent.ancestry()->language_source)
             : element;
}

template <class Predicate>
void Resolver::find_rules(ElementView element, Finders& finders, const Predicate& counts) {
  matches_.clear();
  for (const auto& [entry, proximity] : finders.user_agent.find(element)) {
    matches_.push_back({&user_agent_rules_.block(entry.rule), DeclarationOrigin::user_agent, 0,
                        entry.selector, &user_agent_rules_.rules().styles[entry.rule]});
  }
  const RuleSet& rules = cascade_.rules();
  for (const auto& [entry, proximity] : finders.document.find(element)) {
    const css::StyleRule& rule = rules.rules().styles[entry.rule];
    if (counts(rule.context)) {
      const bool is_users = rule.context.origin == css::SheetOrigin::user;
      matches_.push_back({&rules.block(entry.rule),
                          is_users ? DeclarationOrigin::user : DeclarationOrigin::author,
                          cascade_.active_rules().layer_ranks[rule.context.layer], entry.selector,
                          &rule, proximity});
    }
  }
  work_.add(matches_.size() * std::bit_width(matches_.size()) * steps_to_compare_matches);
}

void Resolver::find_active_rules(ElementView element, Finders& finders, StylePhase phase) {
  find_rules(element, finders, [&](const css::RuleContext& context) {
    if (context.is_starting_style && phase != StylePhase::starting) {
      return false;
    }
    return assumes_size_queries_hold_ && is_under_size_query(context)
               ? cascade_.active_rules().holds(context)
               : subject_.holds(context);
  });
}

bool Resolver::is_under_size_query(const css::RuleContext& context) {
  const std::vector<css::ContainerRule>& containers = cascade_.rules().rules().containers;
  const auto has_size = [](const css::ContainerCondition& condition) {
    return condition.features.has_size();
  };
  for (css::ContainerId rule = context.container; rule != 0; rule = containers[rule].outer) {
    work_.add(containers[rule].conditions.size());
    if (std::ranges::any_of(containers[rule].conditions, has_size)) {
      return true;
    }
  }
  return false;
}

CascadedStyle Resolver::compute(ElementView element, const ComputedStyle& parent,
                                const AnimatedValues& animated) {
  own_.append_matches(matches_);
  sort_matches(matches_);
  return computer_.compute(matches_, parent, animated, subject_, element.is_root());
}

CascadedStyle Resolver::compute_or_share(ElementView element, const ComputedStyle& parent) {
  if (element.is_root()) {
    return compute(element, parent, {});
  }
  key_.clear();
  append_address(key_, parent.inherited_identity());
  append_address(key_, parent.custom_properties().get());
  append_address(key_, parent.ancestry().get());
  for (const MatchedBlock& match : matches_) {
    append_address(key_, match.block);
    append_address(key_, match.selector);
    if (match.proximity != unscoped) {
      key_.append(reinterpret_cast<const char*>(&match.proximity), sizeof match.proximity);
    }
  }
  append_address(key_, nullptr);
  own_.append_identity(key_);
  if (const auto found = shared_.find(key_);
      found != shared_.end() && found->second.parent.inherits_same(parent)) {
    return found->second.cascaded;
  }

  CascadedStyle cascaded = compute(element, parent, {});
  if (!cascaded.inherits_explicitly && !subject_.was_read() && key_.size() <= longest_sharing_key) {
    if (shared_.size() == most_shared_styles + cascade_.rules().rules().styles.size()) {
      shared_.clear();
    }
    shared_.insert_or_assign(key_, SharedStyle{parent, cascaded});
  }
  return cascaded;
}

void Resolver::add_visited_colors(ElementView element, const ComputedStyle& parent,
                                  const AnimatedValues& animated, ComputedStyle& style) {
  if (!is_in_visited_link(element, parent)) {
    return;
  }
  if (!visited_finders_) {
    visited_finders_.emplace(user_agent_rules_, cascade_, work_, css::VisitedLinks::shown);
  }
  find_active_rules(element, *visited_finders_, StylePhase::usual);
  style = with_visited_colors(style, compute(element, parent, animated).style, parent, context());
}

void Resolver::extend_ancestry(ElementView element, const ComputedStyle& parent,
                               ComputedStyle& style) {
  const RuleSet& rules = cascade_.rules();
  const bool is_container =
      (style.has(Property::container_type) && !style.container_type().is_empty()) ||
      (style.has(Property::container_name) && !style.container_name().names.empty()) ||
      rules.queries_inherited_values();
  const bool passes_language = element.element().tag() == dom::Tag::use && rules.tests_language();
  const bool is_visited = is_in_visited_link(element, parent);
  const std::shared_ptr<const Ancestry>& outer = parent.ancestry();
  if (!is_container && !passes_language &&
      is_visited == (outer != nullptr && outer->is_in_visited_link)) {
    return;
  }
  Ancestry ancestry = outer != nullptr ? *outer : Ancestry();
  ancestry.is_in_visited_link = is_visited;
  if (passes_language) {
    ancestry.language_source = element.language_source(work_);
  }
  if (is_container) {
    ancestry.container = std::make_shared<const QueryContainer>(QueryContainer{
        style, parent.custom_properties(), {}, unit_size_of(ancestry.container.get())});
  }
  if (latest_ancestry_ == nullptr || *latest_ancestry_ != ancestry) {
    latest_ancestry_ = std::make_shared<const Ancestry>(std::move(ancestry));
  }
  style = style.with_ancestry(latest_ancestry_);
  if (element.is_root() && style.container_type().has_size()) {
    style = with_container_size(style, queried_size(style, context().viewport));
  }
}

}  // namespace panto::style
