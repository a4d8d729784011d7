// Matches selectors against the elements of any kind of tree.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "base/nesting.hpp"
#include "css/attribute_selector.hpp"
#include "css/language_range.hpp"
#include "css/selector.hpp"
#include "css/word_list.hpp"
#include "css/work_meter.hpp"

namespace panto::css {

/// A small handle that is false where there is no element.
template <class E>
concept SelectorElement = std::regular<E> &&
    requires(const E element, std::string_view name, std::optional<std::string_view> space,
             bool (*accepts)(std::string_view), WorkMeter& work) {
  static_cast<bool>(element);
  { element.hash() } -> std::same_as<std::size_t>;
  { element.parent() } -> std::same_as<E>;
  { element.first_child() } -> std::same_as<E>;
  { element.previous_sibling() } -> std::same_as<E>;
  { element.next_sibling() } -> std::same_as<E>;
  { element.name() } -> std::same_as<std::string_view>;
  { element.namespace_uri() } -> std::same_as<std::string_view>;
  { element.attribute_count() } -> std::same_as<std::size_t>;
  { element.any_attribute(space, name, accepts) } -> std::same_as<bool>;
  // Its own, or nothing where it takes its parent's.
  { element.language(work) } -> std::same_as<std::optional<std::string_view>>;
  { element.direction(work) } -> std::same_as<std::optional<std::string_view>>;
  { element.is_root() } -> std::same_as<bool>;
  { element.is_empty() } -> std::same_as<bool>;
  { element.is_link() } -> std::same_as<bool>;
  { element.is_visited_link() } -> std::same_as<bool>;
  { element.has_state(ElementState(), work) } -> std::same_as<bool>;
};

/// Whether a link that has been visited counts as such, which it does for a few colours only.
enum class VisitedLinks : std::uint8_t { hidden, shown };

/// Takes polynomial time for any selector: a failure says how far back it is worth trying again,
/// and an answer that was dear to find is kept. So the tree must not change while the matcher
/// lives, and the selectors must outlive it.
template <SelectorElement Element>
class SelectorMatcher {
 public:
  /// `target_id` is the id of the element that `:target` matches, if any does.
  explicit SelectorMatcher(WorkMeter& work, std::string_view target_id = {},
                           VisitedLinks visited = VisitedLinks::hidden)
      : work_(work), target_id_(target_id), visited_(visited) {}

  /// What `:scope` matches from now on. Without an element, that is the root.
  void set_scope(Element scope) { scope_ = scope; }

  bool matches(const Selector& selector, Element element,
               PseudoElement pseudo_element = PseudoElement::none) {
    return selector.pseudo_element == pseudo_element &&
           match_leftwards(selector.compounds, element) == MatchStatus::matches;
  }

  bool matches_any(const SelectorList& list, Element element) {
    return remembering({&list, element, scope_}, [&] {
      return std::ranges::any_of(list, [&](const Selector& one) { return matches(one, element); });
    });
  }

 private:
  using Compounds = std::span<const CompoundSelector>;
  using Kind = SimpleSelector::Kind;

  static constexpr std::uint64_t steps_worth_keeping = 128;
  static constexpr std::uint64_t steps_to_keep = 32;
  static constexpr std::uint64_t bytes_per_step = 4;

  enum class MatchStatus : std::uint8_t {
    matches,
    fails_here,
    fails_for_earlier_siblings,
    fails_for_ancestors,
  };

  /// A part of a selector, asked of an element.
  struct MemoKey {
    const void* selector_part;
    Element element;
    Element scope;

    bool operator==(const MemoKey&) const = default;
  };
  struct MemoKeyHash {
    std::size_t operator()(const MemoKey& key) const noexcept {
      return std::hash<const void*>()(key.selector_part) * 8191 + key.element.hash() +
             key.scope.hash() * 127;
    }
  };
  template <class Answer>
  using Answers = std::unordered_map<MemoKey, Answer, MemoKeyHash>;

  struct SiblingSearch {
    Element start;
    MatchStatus status = MatchStatus::fails_here;
  };
  /// Among the siblings that count, from 1. Zero for an element that does not count itself.
  struct Rank {
    std::uint32_t from_first = 0;
    std::uint32_t from_last = 0;
  };

  template <class Work>
  bool remembering(const MemoKey& key, const Work& find_answer) {
    if (const auto known = answers_.find(key); known != answers_.end()) {
      work_.add(1);
      return known->second;
    }
    require_stack_room();
    const std::uint64_t before = work_.steps();
    const bool answer = find_answer();
    if (work_.steps() - before > steps_worth_keeping) {
      work_.add(steps_to_keep);
      answers_.emplace(key, answer);
    }
    return answer;
  }

  MatchStatus match_leftwards(Compounds compounds, Element element) {
    if (!matches_compound(compounds.back(), element)) {
      return MatchStatus::fails_here;
    }
    const Compounds left = compounds.first(compounds.size() - 1);
    if (left.empty()) {
      return MatchStatus::matches;
    }
    require_stack_room();
    switch (compounds.back().combinator) {
      case Combinator::descendant:
        return search_ancestors(left, element);
      case Combinator::later_sibling:
        return search_earlier_siblings(left, element);
      case Combinator::next_sibling: {
        const Element previous = element.previous_sibling();
        return previous ? match_leftwards(left, previous) : MatchStatus::fails_for_earlier_siblings;
      }
      case Combinator::child:
        break;
    }
    const Element parent = element.parent();
    const MatchStatus status =
        parent ? match_leftwards(left, parent) : MatchStatus::fails_for_ancestors;
    return status == MatchStatus::fails_here ? MatchStatus::fails_for_earlier_siblings : status;
  }

  MatchStatus search_ancestors(Compounds compounds, Element element) {
    for (Element ancestor = element.parent(); ancestor; ancestor = ancestor.parent()) {
      const MatchStatus status = match_leftwards(compounds, ancestor);
      if (status == MatchStatus::matches || status == MatchStatus::fails_for_ancestors) {
        return status;
      }
    }
    return MatchStatus::fails_for_ancestors;
  }

  /// Stops where the last long search among these siblings began, so that asking of each in turn
  /// takes linear time.
  MatchStatus search_earlier_siblings(Compounds compounds, Element element) {
    const MemoKey key{&compounds.back(), element.parent(), scope_};
    const auto found = sibling_searches_.find(key);
    const SiblingSearch last = found != sibling_searches_.end() ? found->second : SiblingSearch();
    const std::uint64_t before = work_.steps();
    MatchStatus status = MatchStatus::fails_here;
    for (Element from = element; status == MatchStatus::fails_here;
         from = from.previous_sibling()) {
      if (from == last.start) {
        status = last.status;
      } else if (const Element previous = from.previous_sibling()) {
        status = match_leftwards(compounds, previous);
      } else {
        status = MatchStatus::fails_for_earlier_siblings;
      }
    }
    if (last.start || work_.steps() - before > steps_worth_keeping) {
      sibling_searches_[key] = {element, status};
    }
    return status;
  }

  /// Whether the relative selector matches with `anchor` on its left.
  bool has_relative(Compounds compounds, Element anchor) {
    const auto matches_from = [&](Element element) {
      return matches_compound(compounds.front(), element) &&
             (compounds.size() == 1 || has_relative(compounds.subspan(1), element));
    };
    const Combinator combinator = compounds.front().combinator;
    if (combinator == Combinator::later_sibling) {
      return has_later_sibling(&compounds.front(), anchor, matches_from);
    }
    return remembering({&compounds.front(), anchor, scope_}, [&] {
      if (combinator == Combinator::next_sibling) {
        return anchor.next_sibling() && matches_from(anchor.next_sibling());
      }
      for (Element child = anchor.first_child(); child; child = child.next_sibling()) {
        if (matches_from(child) ||
            (combinator == Combinator::descendant && has_relative(compounds, child))) {
          return true;
        }
      }
      return false;
    });
  }

  /// The answer holds for each sibling that the search passes, and is kept for some of them.
  template <class Predicate>
  bool has_later_sibling(const void* selector_part, Element anchor, const Predicate& accepts) {
    require_stack_room();
    std::vector<Element> milestones;
    std::optional<bool> answer;
    std::uint64_t milestone_steps = work_.steps();
    for (Element from = anchor, milestone = anchor; !answer; from = from.next_sibling()) {
      if (const auto known = answers_.find({selector_part, from, scope_});
          known != answers_.end()) {
        answer = known->second;
      } else if (!from.next_sibling() || accepts(from.next_sibling())) {
        answer = static_cast<bool>(from.next_sibling());
      }
      if (work_.steps() - milestone_steps > steps_worth_keeping) {
        work_.add(steps_to_keep);
        milestones.push_back(std::exchange(milestone, from));
        milestone_steps = work_.steps();
      }
    }
    for (const Element milestone : milestones) {
      answers_.emplace(MemoKey{selector_part, milestone, scope_}, *answer);
    }
    return *answer;
  }

  bool matches_compound(const CompoundSelector& compound, Element element) {
    work_.add(1);
    return std::ranges::all_of(compound.parts, [&](const SimpleSelector& part) {
      work_.add(1);
      return matches_simple(part, element);
    });
  }

  bool matches_simple(const SimpleSelector& part, Element element) {
    switch (part.kind) {
      case Kind::type:
        return element.name() == part.name;
      case Kind::in_namespace:
        return element.namespace_uri() == part.space;
      case Kind::id:
        return has_attribute(element, "", "id", [&](auto id) { return id == part.name; });
      case Kind::class_name:
        return has_attribute(element, "", "class",
                             [&](auto classes) { return contains_word(classes, part.name); });
      case Kind::attribute:
        return has_attribute(element, part.space, part.name,
                             [&](auto value) { return passes_attribute_test(part, value); });
      case Kind::any_of:
        return matches_any(*part.arguments, element);
      case Kind::none_of:
        return !matches_any(*part.arguments, element);
      case Kind::has:
        return std::ranges::any_of(*part.arguments, [&](const Selector& relative) {
          return has_relative(relative.compounds, element);
        });
      case Kind::nth_child:
      case Kind::nth_last_child:
      case Kind::nth_of_type:
      case Kind::nth_last_of_type:
        return matches_nth(part, element);
      case Kind::root:
        return element.is_root();
      case Kind::empty:
        return element.is_empty();
      case Kind::scope:
        return scope_ ? element == scope_ : element.is_root();
      case Kind::any_link:
        return element.is_link();
      case Kind::link:
        return element.is_link() && !counts_as_visited(element);
      case Kind::visited:
        return counts_as_visited(element);
      case Kind::state:
        return element.has_state(part.state, work_);
      case Kind::target:
        return !target_id_.empty() &&
               has_attribute(element, "", "id", [&](auto id) { return id == target_id_; });
      case Kind::language:
        work_.add(steps_to_keep + part.name.size());
        return is_in_language_range(nearest(element, &Element::language).value_or(""), part.name);
      case Kind::direction:
        return equals_ignoring_case(nearest(element, &Element::direction).value_or("ltr"),
                                    part.name);
      case Kind::never:
        break;
    }
    return false;
  }

  bool counts_as_visited(Element element) const {
    return visited_ == VisitedLinks::shown && element.is_visited_link();
  }

  template <class Predicate>
  bool has_attribute(Element element, std::optional<std::string_view> space, std::string_view name,
                     const Predicate& accepts) {
    work_.add(element.attribute_count() / 2);
    return element.any_attribute(space, name, [&](std::string_view value) {
      work_.add(value.size() / bytes_per_step);
      return accepts(value);
    });
  }

  template <class Getter>
  std::optional<std::string_view> nearest(Element element, Getter own_value) {
    for (; element; element = element.parent()) {
      work_.add(1 + element.attribute_count());
      if (const std::optional<std::string_view> value = (element.*own_value)(work_)) {
        work_.add(value->size());
        return value;
      }
    }
    return std::nullopt;
  }

  bool matches_nth(const SimpleSelector& part, Element element) {
    const bool is_by_type = part.kind == Kind::nth_of_type || part.kind == Kind::nth_last_of_type;
    const bool is_from_first = part.kind == Kind::nth_child || part.kind == Kind::nth_of_type;
    if (part.nth == Nth() && !is_by_type && part.arguments == nullptr) {
      return !(is_from_first ? element.previous_sibling() : element.next_sibling());
    }
    Answers<Rank>& ranks = is_by_type ? type_ranks_ : child_ranks_;
    const MemoKey key = rank_key(part, element);
    if (!ranks.contains(key)) {
      rank_siblings(part, element, ranks);
    }
    const Rank rank = ranks[key];
    return rank.from_first != 0 &&
           part.nth.includes(is_from_first ? rank.from_first : rank.from_last);
  }

  MemoKey rank_key(const SimpleSelector& part, Element element) const {
    return {part.arguments.get(), element, part.arguments != nullptr ? scope_ : Element()};
  }

  void rank_siblings(const SimpleSelector& part, Element element, Answers<Rank>& ranks) {
    using Type = std::pair<std::string_view, std::string_view>;
    std::map<Type, std::vector<Element>> groups;
    const SelectorList* const filter = part.arguments.get();
    const Element first = element.parent() ? element.parent().first_child() : element;
    for (Element sibling = first; sibling; sibling = sibling.next_sibling()) {
      work_.add(steps_to_keep);
      if (filter != nullptr && !matches_any(*filter, sibling)) {
        ranks[rank_key(part, sibling)] = {};
      } else if (&ranks == &type_ranks_) {
        groups[{sibling.name(), sibling.namespace_uri()}].push_back(sibling);
      } else {
        groups[{}].push_back(sibling);
      }
    }
    for (const auto& [type, group] : groups) {
      const auto count = static_cast<std::uint32_t>(group.size());
      for (std::uint32_t i = 0; i < count; ++i) {
        ranks[rank_key(part, group[i])] = {i + 1, count - i};
      }
    }
  }

  WorkMeter& work_;
  std::string_view target_id_;
  VisitedLinks visited_;
  Element scope_;
  Answers<bool> answers_;
  Answers<SiblingSearch> sibling_searches_;
  Answers<Rank> child_ranks_;
  Answers<Rank> type_ranks_;
};

}  // namespace panto::css
