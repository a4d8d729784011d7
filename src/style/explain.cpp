#include "style/explain.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "base/strings.hpp"
#include "css/syntax.hpp"
#include "css/tokenizer.hpp"
#include "style/active_rules.hpp"
#include "style/properties/table.hpp"
#include "style/resolver.hpp"
#include "style/rule_set.hpp"

namespace panto::style {
namespace {

/// The declarations for one element, by the name of the longhand or custom property that they set.
using DeclarationsByName = std::map<std::string, std::vector<ExplainedDeclaration>, std::less<>>;

Verdict reason_for_losing(const CascadeEntry& loser, const CascadeEntry& winner) {
  if (loser.is_important != winner.is_important) {
    return Verdict::loses_on_importance;
  }
  if (loser.match->origin != winner.match->origin) {
    const bool is_among_authors = loser.match->origin == DeclarationOrigin::author &&
                                  winner.match->origin == DeclarationOrigin::style_attribute;
    return is_among_authors ? Verdict::loses_to_style_attribute : Verdict::loses_on_origin;
  }
  if (loser.match->layer_rank != winner.match->layer_rank) {
    return Verdict::loses_on_layer;
  }
  return loser.match->specificity() != winner.match->specificity() ? Verdict::loses_on_specificity
                                                                   : Verdict::loses_on_order;
}

bool is_decisive(const ExplainedDeclaration& declaration) {
  return declaration.verdict == Verdict::wins ||
         declaration.verdict == Verdict::invalid_after_substitution;
}

/// Goes through one element's declarations in cascade order, and gives each its verdict.
class CascadeTracer {
 public:
  CascadeTracer(const Cascade& cascade, const ComputedStyle& style, css::WorkMeter& work)
      : cascade_(cascade), substituter_(style.custom_properties().get(), work) {}

  DeclarationsByName trace(std::span<const MatchedBlock> matches) && {
    std::vector<MatchedBlock> active;
    std::ranges::copy_if(matches, std::back_inserter(active),
                         [&](const MatchedBlock& match) { return holds(match); });
    std::vector<CascadeEntry> entries;
    order_entries(active, entries);
    for_each_declaration(entries, &DeclarationBlock::longhands,
                         [&](const DeclaredLonghand& declared, const MatchedBlock& match) {
                           weigh(name_of(declared.property), match, declared.written,
                                 substituter_.value_of(declared, *match.block));
                         });
    for_each_declaration(entries, &DeclarationBlock::variables,
                         [&](const DeclaredVariable& declared, const MatchedBlock& match) {
                           const auto* keyword = std::get_if<css::WideKeyword>(&declared.value);
                           weigh(declared.name, match, declared.written,
                                 keyword != nullptr ? SubstitutedValue(*keyword) : nullptr);
                         });
    for (const MatchedBlock& match : matches) {
      add_bystanders(match);
    }
    return std::move(by_name_);
  }

 private:
  struct CascadeState {
    CascadeLevel ceiling = CascadeLevel::above_all;
    std::optional<CascadeEntry> winner;
  };

  bool holds(const MatchedBlock& match) const {
    return match.rule == nullptr || cascade_.active_rules().holds(match.rule->context);
  }

  void weigh(std::string_view name, const MatchedBlock& match, std::size_t written,
             const SubstitutedValue& value) {
    const CascadeEntry entry{&match, match.block->written()[written].is_important};
    const auto* const keyword = std::get_if<css::WideKeyword>(&value);
    CascadeState& state = standings_[name];
    Verdict verdict = Verdict::wins;
    if (match.level() >= state.ceiling) {
      verdict = Verdict::reverted;
    } else if (state.winner) {
      verdict = reason_for_losing(entry, *state.winner);
    } else if (keyword != nullptr && is_reverting(*keyword)) {
      state.ceiling = ceiling_after(*keyword, match);
      verdict = Verdict::reverts;
    } else {
      state.winner = entry;
      if (std::holds_alternative<InvalidValue>(value)) {
        verdict = Verdict::invalid_after_substitution;
      }
    }
    record(name, match, written, verdict);
  }

  /// Those that are invalid, or whose condition fails.
  void add_bystanders(const MatchedBlock& match) {
    std::vector<bool> is_valid(match.block->written().size());
    for (const DeclaredLonghand& declared : match.block->longhands()) {
      is_valid[declared.written] = true;
    }
    for (const DeclaredVariable& declared : match.block->variables()) {
      is_valid[declared.written] = true;
    }
    for (std::size_t i = 0; i < is_valid.size(); ++i) {
      if (is_valid[i] && holds(match)) {
        continue;
      }
      const Verdict verdict = is_valid[i] ? Verdict::condition_fails : Verdict::invalid;
      const std::string_view name = match.block->written()[i].name;
      if (css::is_custom_property(name)) {
        record(name, match, i, verdict);
      }
      // `gradientTransform` and `patternTransform` are the only attributes not named as properties.
      for (const Property property :
           longhands_named(name.ends_with("Transform") ? "transform" : name)) {
        record(name_of(property), match, i, verdict);
      }
    }
  }

  void record(std::string_view name, const MatchedBlock& match, std::size_t index,
              Verdict verdict) {
    const WrittenDeclaration& written = match.block->written()[index];
    ExplainedDeclaration declaration{.name = std::string(written.name),
                                     .value = std::string(written.value),
                                     .is_important = written.is_important,
                                     .origin = match.origin,
                                     .specificity = match.specificity(),
                                     .position = written.position,
                                     .verdict = verdict};
    if (match.rule != nullptr) {
      declaration.selector = css::to_text(match.selector->tokens);
      declaration.layer = cascade_.rules().rules().layers.full_name(match.rule->context.layer);
    }
    by_name_[std::string(name)].push_back(std::move(declaration));
  }

  const Cascade& cascade_;
  Substituter substituter_;
  std::map<std::string_view, CascadeState> standings_;
  DeclarationsByName by_name_;
};

/// An element and its ancestors, each with its style and its declarations.
class AncestorChain {
 public:
  AncestorChain(const Cascade& cascade, const dom::Element& element, Task& task)
      : resolver_(cascade, task) {
    for (const dom::Element* next = &element; next != nullptr; next = next->parent()) {
      ancestors_.push_back({next});
    }
    for (auto ancestor = ancestors_.rbegin(); ancestor != ancestors_.rend(); ++ancestor) {
      style_ = resolver_.resolve(ElementView(*ancestor->element), style_).style;
      ancestor->by_name = CascadeTracer(cascade, style_, resolver_.work())
                              .trace(resolver_.find_all_matches(*ancestor->element));
    }
  }

  /// Those declared for the element, or inherited from a declaration.
  std::set<std::string_view> names() const {
    std::set<std::string_view> names;
    for (const Ancestor& ancestor : ancestors_) {
      for (const auto& [name, declarations] : ancestor.by_name) {
        if (&ancestor == &ancestors_.front() ||
            (inherits(name) && std::ranges::any_of(declarations, is_decisive))) {
          names.insert(name);
        }
      }
    }
    return names;
  }

  ExplainedProperty explain(std::string_view name) const {
    ExplainedProperty explained{.name = std::string(name),
                                .value = computed_text(style_, name).value_or("")};
    for (const Ancestor& ancestor : ancestors_) {
      const auto found = ancestor.by_name.find(name);
      const std::span<const ExplainedDeclaration> declarations =
          found != ancestor.by_name.end() ? found->second : std::span<const ExplainedDeclaration>();
      const bool is_own = &ancestor == &ancestors_.front();
      if (is_own) {
        explained.declarations.assign(declarations.begin(), declarations.end());
      }
      const auto winner = std::ranges::find_if(declarations, is_decisive);
      if (winner != declarations.end() ? defers_to_parent(*winner, name) : inherits(name)) {
        continue;
      }
      if (!is_own && winner != declarations.end()) {
        explained.inherited_from = ancestor.element;
        explained.inherited_declaration = *winner;
      }
      break;
    }
    return explained;
  }

 private:
  struct Ancestor {
    const dom::Element* element = nullptr;
    DeclarationsByName by_name;
  };

  bool inherits(std::string_view name) const {
    if (css::is_custom_property(name)) {
      const css::PropertyRule* const rule = resolver_.custom_properties().registration(name);
      return rule == nullptr || rule->inherits;
    }
    return is_inherited(longhands_named(name).front());
  }

  bool defers_to_parent(const ExplainedDeclaration& winner, std::string_view name) const {
    const std::optional<css::WideKeyword> keyword = css::find_wide_keyword(winner.value);
    const bool is_unset =
        keyword == css::WideKeyword::unset || winner.verdict == Verdict::invalid_after_substitution;
    return keyword == css::WideKeyword::inherit || (is_unset && inherits(name));
  }

  Resolver resolver_;
  /// The element first.
  std::vector<Ancestor> ancestors_;
  ComputedStyle style_;
};

}  // namespace

std::string_view describe(Verdict verdict) {
  constexpr std::array<std::string_view, 12> texts{
      "wins",
      "wins, but is invalid once var() is expanded, and so acts as unset",
      "passes the choice to a weaker declaration",
      "is passed over by revert or revert-layer",
      "is invalid",
      "does not apply: its media query is false",
      "loses: the winner is !important",
      "loses: the winner has a stronger origin",
      "loses: the winner is in the style attribute",
      "loses: the winner is in a stronger layer",
      "loses: the winner has a more specific selector",
      "loses: the winner comes later",
  };
  return texts.at(static_cast<std::size_t>(verdict));
}

std::string_view describe(DeclarationOrigin origin) {
  constexpr std::array<std::string_view, 5> texts{"user-agent sheet", "user sheet",
                                                  "presentation attribute", "author sheet",
                                                  "style attribute"};
  return texts.at(static_cast<std::size_t>(origin));
}

std::optional<std::string> computed_text(const ComputedStyle& style, std::string_view name) {
  if (css::is_custom_property(name)) {
    Task task;
    css::WorkMeter work(task);
    const css::Variables* const variables = style.custom_properties().get();
    const std::optional<css::TokenSpan> tokens =
        variables != nullptr ? variables->find(name, work) : std::nullopt;
    return tokens ? css::to_text(*tokens) : "";
  }
  const std::span<const Property> longhands = longhands_named(name);
  // Callers know `background-position` and `mask-position` as longhands.
  if (longhands.size() == 2 && (longhands.front() == Property::background_position_x ||
                                longhands.front() == Property::mask_position_x)) {
    return serialize_positions(style.value(longhands.front()).as<CommaList<Length>>(),
                               style.value(longhands.back()).as<CommaList<Length>>());
  }
  return longhands.size() == 1 ? std::optional(serialize(style.value(longhands.front())))
                               : std::nullopt;
}

std::vector<ExplainedProperty> explain(const Cascade& cascade, const dom::Element& element,
                                       std::string_view property, Task& task) {
  const AncestorChain chain(cascade, element, task);
  std::vector<ExplainedProperty> explained;
  if (property.empty()) {
    for (const std::string_view name : chain.names()) {
      explained.push_back(chain.explain(name));
    }
  } else if (css::is_custom_property(property)) {
    explained.push_back(chain.explain(property));
  } else if (longhands_named(property).empty()) {
    throw Failure(Code::invalid_argument, {},
                  concat(quote(property), " is not a supported property"));
  }
  for (const Property longhand : longhands_named(property)) {
    explained.push_back(chain.explain(name_of(longhand)));
  }
  return explained;
}

}  // namespace panto::style
