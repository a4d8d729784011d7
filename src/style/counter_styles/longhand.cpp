#include "style/counter_styles/longhand.hpp"

#include <string>

namespace panto::style {

// Section 7.1.3.
std::optional<CounterSymbols> formal_chinese(const css::CounterStyleRule& rule,
                                             std::int64_t value) {
  constexpr std::size_t marker_of_tens = 10;
  constexpr std::size_t most_digits = 4;
  const std::string digits = std::to_string(value);
  if (digits.size() > most_digits) {
    return std::nullopt;
  }
  CounterSymbols symbols;
  for (std::size_t i = 0; i < digits.size(); ++i) {
    const std::size_t place = digits.size() - 1 - i;
    // Zeros at the end are dropped, and a run of them elsewhere is written as one.
    if (digits[i] != '0' || value == 0 || (place > 0 && digits[i + 1] != '0')) {
      symbols.emplace_back(rule.symbols[digits[i] - '0']);
    }
    if (digits[i] != '0' && place > 0) {
      symbols.emplace_back(rule.symbols[marker_of_tens + place - 1]);
    }
  }
  return symbols;
}

std::optional<CounterSymbols> informal_chinese(const css::CounterStyleRule& rule,
                                               std::int64_t value) {
  std::optional<CounterSymbols> symbols = formal_chinese(rule, value);
  if (value >= 10 && value <= 19) {
    symbols->erase(symbols->begin());
  }
  return symbols;
}

// Section 7.2.
std::optional<CounterSymbols> ethiopic_numeric(const css::CounterStyleRule& rule,
                                               std::int64_t value) {
  constexpr std::size_t first_of_tens = 9;
  constexpr std::size_t hundred = 18;
  constexpr std::size_t ten_thousand = 19;
  CounterSymbols symbols;
  const auto prepend = [&](std::size_t index) {
    symbols.insert(symbols.begin(), rule.symbols[index]);
  };
  for (int index = 0; value > 0; ++index, value /= 100) {
    const auto group = static_cast<std::size_t>(value % 100);
    const bool is_odd = index % 2 == 1;
    if (is_odd ? group != 0 : index != 0) {
      prepend(is_odd ? hundred : ten_thousand);
    }
    if (group == 1 && (is_odd || (value == 1 && index != 0))) {
      continue;
    }
    if (group % 10 != 0) {
      prepend(group % 10 - 1);
    }
    if (group / 10 != 0) {
      prepend(first_of_tens + group / 10 - 1);
    }
  }
  return symbols.empty() ? std::nullopt : std::optional(std::move(symbols));
}

}  // namespace panto::style
