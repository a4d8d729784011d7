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
  if (loser.match->specificity() != winner.match->specificity()) {
    return Verdict::loses_on_specificity;
  }
  return loser.match->proximity != winner.match->proximity ? Verdict::loses_on_proximity
                                                           : Verdict::loses_on_order;
}

bool is_decisive(const ExplainedDeclaration& declaration) {
  return declaration.verdict == Verdict::wins ||
         declaration.verdict == Verdict::invalid_after_substitution;
}

/// Goes through one element's declarations in cascade order, and gives each its verdict.
class CascadeTracer {
 public:
  CascadeTracer(const Cascade& cascade, Resolver& resolver, const StyleBuilder& builder)
      : cascade_(cascade),
        subject_(resolver.subject()),
        builder_(builder),
        substituter_(subject_, resolver.work()) {}

  DeclarationsByName trace(std::span<const MatchedBlock> matches) && {
    std::vector<MatchedBlock> active;
    std::ranges::copy_if(matches, std::back_inserter(active),
                         [&](const MatchedBlock& match) { return holds(match); });
    std::vector<CascadeEntry> entries;
    order_entries(active, entries);
    for_each_declaration(entries, &DeclarationBlock::longhands,
                         [&](const DeclaredLonghand& declared, const MatchedBlock& match) {
                           weigh(name_of(declared.property_in(builder_.style())), match,
                                 declared.written,
                                 substituter_.value_of(declared, *match.block, builder_));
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
    Ceiling ceiling;
    std::optional<CascadeEntry> winner;
  };

  bool holds(const MatchedBlock& match) const {
    return match.rule == nullptr || subject_.holds(match.rule->context);
  }

  Verdict failed_condition_of(const MatchedBlock& match) const {
    return cascade_.active_rules().holds(match.rule->context) ? Verdict::container_query_fails
                                                              : Verdict::condition_fails;
  }

  void weigh(std::string_view name, const MatchedBlock& match, std::size_t written,
             const SubstitutedValue& value) {
    const CascadeEntry entry{&match, match.block->written()[written].is_important};
    const auto* const keyword = std::get_if<css::WideKeyword>(&value);
    CascadeState& state = states_[name];
    Verdict verdict = Verdict::wins;
    if (!state.ceiling.admits(match)) {
      verdict = Verdict::reverted;
    } else if (state.winner) {
      verdict = reason_for_losing(entry, *state.winner);
    } else if (keyword != nullptr && is_reverting(*keyword)) {
      state.ceiling.lower(*keyword, match);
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
      const Verdict verdict = is_valid[i] ? failed_condition_of(match) : Verdict::invalid;
      const std::string_view name = match.block->written()[i].name;
      if (css::is_custom_property(name)) {
        record(name, match, i, verdict);
      }
      // `gradientTransform` and `patternTransform` are the only attributes not named as properties.
      for (const Property property :
           longhands_named(name.ends_with("Transform") ? "transform" : name, builder_.style())) {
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
  Subject& subject_;
  const StyleBuilder& builder_;
  Substituter substituter_;
  std::map<std::string_view, CascadeState> states_;
  DeclarationsByName by_name_;
};

/// The nearest first.
std::vector<css::ContainerSize> container_sizes_of(const ComputedStyle& style) {
  std::vector<css::ContainerSize> sizes;
  for (const QueryContainer* container = nearest_container(style); container != nullptr;
       container = container->outer()) {
    if (container->style.container_type().has_size()) {
      sizes.push_back(container->size);
    }
  }
  return sizes;
}

/// An element and its ancestors, each with its style and its declarations.
class AncestorChain {
 public:
  AncestorChain(const Cascade& cascade, const dom::Element& element, const ComputedStyle& laid_out,
                Task& task)
      : resolver_(cascade, task) {
    for (const dom::Element* next = &element; next != nullptr; next = next->parent()) {
      ancestors_.push_back({next});
    }
    std::vector<css::ContainerSize> sizes = container_sizes_of(laid_out);
    for (auto ancestor = ancestors_.rbegin(); ancestor != ancestors_.rend(); ++ancestor) {
      const ComputedStyle parent = style_;
      style_ = resolver_.resolve(ElementView(*ancestor->element), parent).style;
      const StyleBuilder builder(style_, parent, resolver_.context());
      ancestor->by_name = CascadeTracer(cascade, resolver_, builder)
                              .trace(resolver_.find_all_matches(*ancestor->element, parent));
      if (style_.container_type().has_size() && !sizes.empty()) {
        style_ = with_container_size(style_, sizes.back());
        sizes.pop_back();
      }
    }
  }

  const ComputedStyle& style() const { return style_; }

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
  constexpr std::array<std::string_view, 14> texts{
      "wins",
      "wins, but is invalid after substitution, and so acts as unset",
      "passes the choice to a weaker declaration",
      "is passed over by a reverting keyword",
      "is invalid",
      "does not apply: its media query is false",
      "does not apply: its container query is false, or has no container",
      "loses: the winner is !important",
      "loses: the winner has a stronger origin",
      "loses: the winner is in the style attribute",
      "loses: the winner is in a stronger layer",
      "loses: the winner has a more specific selector",
      "loses: the winner has a nearer @scope root",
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
    const std::optional<css::TokenSpan> tokens =
        css::find_variable(style.custom_properties().get(), name, work);
    return tokens ? css::to_text(*tokens) : "";
  }
  const std::vector<Property> longhands = longhands_named(name, style);
  // Callers know `border-spacing`, `background-position` and `mask-position` as longhands.
  if (longhands.size() == 2 && longhands.front() == Property::border_spacing_x) {
    return serialize(LengthPair{style.border_spacing_x(), style.border_spacing_y()});
  }
  if (longhands.size() == 2 && (longhands.front() == Property::background_position_x ||
                                longhands.front() == Property::mask_position_x)) {
    return serialize_positions(style.value(longhands.front()).as<CommaList<Length>>(),
                               style.value(longhands.back()).as<CommaList<Length>>());
  }
  return longhands.size() == 1 ? std::optional(serialize(style.value(longhands.front())))
                               : std::nullopt;
}

std::vector<ExplainedProperty> explain(const Cascade& cascade, const dom::Element& element,
                                       std::string_view property, Task& task,
                                       const ComputedStyle& laid_out) {
  const AncestorChain chain(cascade, element, laid_out, task);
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
  for (const Property longhand : longhands_named(property, chain.style())) {
    explained.push_back(chain.explain(name_of(longhand)));
  }
  return explained;
}

}  // namespace panto::style
