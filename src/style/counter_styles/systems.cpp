#include "style/counter_styles/systems.hpp"

#include <algorithm>
#include <span>
#include <string>

namespace panto::style {
namespace {

using css::CounterSystem;
using SymbolList = std::span<const std::string>;

CounterSymbols cyclic_symbols(SymbolList symbols, std::int64_t value) {
  const std::int64_t count = std::ssize(symbols);
  return {symbols[((value - 1) % count + count) % count]};
}

std::optional<CounterSymbols> fixed_symbols(SymbolList symbols, std::int64_t index) {
  return index >= 0 && index < std::ssize(symbols) ? std::optional(CounterSymbols{symbols[index]})
                                                   : std::nullopt;
}

std::optional<CounterSymbols> repeated_symbols(SymbolList symbols, std::int64_t value) {
  if (value < 1) {
    return std::nullopt;
  }
  const auto index = static_cast<std::size_t>(value - 1);
  const std::size_t length = index / symbols.size() + 1;
  if (length > most_counter_symbols) {
    return std::nullopt;
  }
  return CounterSymbols(length, symbols[index % symbols.size()]);
}

std::optional<CounterSymbols> alphabetic_symbols(SymbolList symbols, std::int64_t value) {
  if (value < 1) {
    return std::nullopt;
  }
  CounterSymbols letters;
  for (; value > 0; value = (value - 1) / std::ssize(symbols)) {
    letters.insert(letters.begin(), symbols[(value - 1) % std::ssize(symbols)]);
  }
  return letters;
}

CounterSymbols numeric_symbols(SymbolList symbols, std::int64_t value) {
  CounterSymbols digits;
  do {
    digits.insert(digits.begin(), symbols[value % std::ssize(symbols)]);
    value /= std::ssize(symbols);
  } while (value > 0);
  return digits;
}

std::optional<CounterSymbols> additive_symbols(std::span<const css::AdditiveSymbol> tuples,
                                               std::int64_t value) {
  if (value == 0) {
    return tuples.back().weight == 0 ? std::optional(CounterSymbols{tuples.back().symbol})
                                     : std::nullopt;
  }
  CounterSymbols symbols;
  while (value > 0 && symbols.size() < most_counter_symbols) {
    const auto heaviest =
        std::ranges::lower_bound(tuples, value, std::greater(), &css::AdditiveSymbol::weight);
    if (heaviest == tuples.end() || heaviest->weight == 0) {
      break;
    }
    symbols.emplace_back(heaviest->symbol);
    value -= heaviest->weight;
  }
  return value == 0 ? std::optional(std::move(symbols)) : std::nullopt;
}

}  // namespace

std::optional<CounterSymbols> initial_representation(const css::CounterStyleRule& rule,
                                                     std::int64_t value) {
  switch (rule.system) {
    case CounterSystem::cyclic:
      return cyclic_symbols(rule.symbols, value);
    case CounterSystem::fixed:
      return fixed_symbols(rule.symbols, value - rule.first_value);
    case CounterSystem::symbolic:
      return repeated_symbols(rule.symbols, value);
    case CounterSystem::alphabetic:
      return alphabetic_symbols(rule.symbols, value);
    case CounterSystem::numeric:
      return numeric_symbols(rule.symbols, value);
    case CounterSystem::additive:
      return additive_symbols(rule.additive_symbols, value);
    case CounterSystem::extends:
      break;
  }
  return std::nullopt;
}

css::CounterRange natural_range(CounterSystem system) {
  if (system == CounterSystem::alphabetic || system == CounterSystem::symbolic) {
    return {.lower = 1};
  }
  return system == CounterSystem::additive ? css::CounterRange{.lower = 0} : css::CounterRange{};
}

bool uses_negative_sign(CounterSystem system) {
  return system != CounterSystem::cyclic && system != CounterSystem::fixed;
}

}  // namespace panto::style
