// `@counter-style` (CSS Counter Styles Level 3, section 3).
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "base/task.hpp"
#include "css/syntax.hpp"
#include "css/values/keyword.hpp"

namespace panto::css {

PANTO_KEYWORD_ENUM(CounterSystem, symbolic, cyclic, numeric, alphabetic, additive, fixed, extends);

struct AdditiveSymbol {
  int weight = 0;
  std::string symbol;
};

/// Includes both bounds.
struct CounterRange {
  int lower = std::numeric_limits<int>::min();
  int upper = std::numeric_limits<int>::max();
};

struct NegativeSign {
  std::string before = "-";
  std::string after;
};

struct CounterPad {
  int length = 0;
  std::string symbol;
};

/// The descriptors that a rule may leave to the style that it extends.
struct CounterFormat {
  std::optional<NegativeSign> negative;
  std::optional<std::string> prefix;
  std::optional<std::string> suffix;
  /// Empty for `auto`.
  std::optional<std::vector<CounterRange>> range;
  std::optional<CounterPad> pad;
  std::optional<std::string> fallback;
};

struct CounterStyleRule {
  std::string name;
  CounterSystem system = CounterSystem::symbolic;
  /// For `fixed`.
  int first_value = 1;
  /// For `extends`.
  std::string extended;
  /// As many as the system needs.
  std::vector<std::string> symbols;
  /// With falling weights.
  std::vector<AdditiveSymbol> additive_symbols;
  CounterFormat format;
};

/// Nothing for an invalid rule. Warns of an invalid descriptor, and leaves it out.
std::optional<CounterStyleRule> parse_counter_style(const AtRule& rule, Task& task);

/// Any identifier of the author's but `none`.
std::optional<std::string> take_counter_name(Reader& in);

}  // namespace panto::css
