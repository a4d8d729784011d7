// Selectors Level 4, parsed. The names in them are views of their tokens.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "css/element_state.hpp"
#include "css/pseudo_element.hpp"
#include "css/selector_key.hpp"
#include "css/specificity.hpp"
#include "css/token.hpp"

namespace panto::css {

struct Selector;
using SelectorList = std::vector<Selector>;

enum class AttributeTest : std::uint8_t { exists, equals, word, dash_prefix, prefix, suffix, part };

/// The An+B of CSS Syntax Level 3, section 6.
struct Nth {
  int step = 0;
  int offset = 1;

  /// `index` counts from 1.
  bool includes(std::int64_t index) const {
    const std::int64_t distance = index - offset;
    return step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0;
  }
  bool operator==(const Nth&) const = default;
};

struct SimpleSelector {
  enum class Kind : std::uint8_t {
    type,
    in_namespace,
    id,
    class_name,
    attribute,
    /// `:is()`, `:where()` and `&`.
    any_of,
    none_of,
    has,
    nth_child,
    nth_last_child,
    nth_of_type,
    nth_last_of_type,
    root,
    scope,
    empty,
    any_link,
    link,
    visited,
    state,
    target,
    language,
    direction,
    /// States that a still picture is never in, and pseudo-elements that it never shows.
    never,
  };

  Kind kind = Kind::never;
  AttributeTest test = AttributeTest::exists;
  bool ignores_case = false;
  ElementState state{};
  Nth nth;
  /// Of the type, id, class, attribute, language range or direction.
  std::string_view name;
  /// What an attribute is tested against.
  std::string_view value;
  /// A URI, empty for no namespace. An attribute without one may be in any.
  std::optional<std::string_view> space;
  /// Shared, as each `&` refers to the whole list of the rule around it.
  std::shared_ptr<const SelectorList> arguments;
};

enum class Combinator : std::uint8_t { descendant, child, next_sibling, later_sibling };

struct CompoundSelector {
  /// What joins it to the compound on its left or, first in `:has()`, to the anchor.
  Combinator combinator = Combinator::descendant;
  std::vector<SimpleSelector> parts;
};

struct Selector {
  /// From left to right; never empty.
  std::vector<CompoundSelector> compounds;
  Specificity specificity;
  SelectorKeys keys;
  TokenSpan tokens;
  /// With one, the compounds select its originating element.
  PseudoElement pseudo_element = PseudoElement::none;
};

}  // namespace panto::css
