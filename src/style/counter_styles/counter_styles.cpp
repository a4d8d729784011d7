#include "style/counter_styles/counter_styles.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "base/utf8.hpp"
#include "css/word_list.hpp"
#include "style/active_rules.hpp"

namespace panto::style {
namespace {

// Section 3: no rule can redefine these.
constexpr std::string_view fixed_counter_styles =
    "decimal disc circle square disclosure-open disclosure-closed";
// Of `extends` or `fallback`. A longer chain ends at `decimal`, as a cycle does.
constexpr std::size_t longest_counter_style_chain = 32;

std::size_t count_characters(const CounterSymbols& symbols) {
  std::size_t count = 0;
  for (const std::string_view symbol : symbols) {
    count += symbol.size() - std::ranges::count_if(symbol, is_utf8_continuation);
  }
  return count;
}

}  // namespace

void CounterStyles::Style::override_with(const css::CounterFormat& format) {
  negative = format.negative ? &*format.negative : negative;
  prefix = format.prefix ? *format.prefix : prefix;
  suffix = format.suffix ? *format.suffix : suffix;
  range = format.range ? *format.range : range;
  pad = format.pad ? &*format.pad : pad;
  fallback = format.fallback ? *format.fallback : fallback;
}

bool CounterStyles::Style::includes(int value) const {
  const auto holds_value = [&](css::CounterRange bounds) {
    return value >= bounds.lower && value <= bounds.upper;
  };
  if (range.empty()) {
    return holds_value(natural_range(definition.rule->system));
  }
  const auto found = std::ranges::lower_bound(range, value, {}, &css::CounterRange::upper);
  return found != range.end() && holds_value(*found);
}

// Section 2, steps 2 to 5.
std::optional<CounterSymbols> CounterStyles::Style::represent(int value) const {
  const bool has_sign = value < 0 && uses_negative_sign(definition.rule->system);
  if (!includes(value) || static_cast<std::size_t>(pad->length) > most_counter_symbols) {
    return std::nullopt;
  }
  std::optional<CounterSymbols> symbols =
      definition.algorithm(*definition.rule, has_sign ? -std::int64_t{value} : value);
  if (!symbols) {
    return std::nullopt;
  }
  if (has_sign) {
    symbols->insert(symbols->begin(), negative->before);
    symbols->emplace_back(negative->after);
  }
  if (const auto length = static_cast<std::size_t>(pad->length); length > 0) {
    symbols->insert(symbols->begin() + (has_sign ? 1 : 0),
                    length - std::min(length, count_characters(*symbols)), pad->symbol);
  }
  return symbols;
}

CounterSymbols CounterStyles::represent(std::string_view name, int value) {
  for (std::size_t link = 0; link < longest_counter_style_chain; ++link) {
    const Style& style = style_named(name);
    if (std::optional<CounterSymbols> symbols = style.represent(value)) {
      return std::move(*symbols);
    }
    name = style.fallback;
  }
  return style_named("decimal").represent(value).value();
}

CounterSymbols CounterStyles::marker_text(std::string_view name, int value) {
  CounterSymbols symbols = represent(name, value);
  const Style& style = style_named(name);
  symbols.insert(symbols.begin(), style.prefix);
  symbols.push_back(style.suffix);
  return symbols;
}

CounterStyleDefinition CounterStyles::find(std::string_view name) const {
  name = canonical_counter_style_name(name);
  const auto& rules = cascade_.active_rules().counter_styles;
  const auto found = rules.find(name);
  if (found != rules.end() && !css::contains_word(fixed_counter_styles, name)) {
    return {found->second};
  }
  const CounterStyleDefinition predefined = find_predefined_counter_style(name);
  return predefined.rule != nullptr ? predefined : find_predefined_counter_style("decimal");
}

const CounterStyles::Style& CounterStyles::style_named(std::string_view name) {
  CounterStyleDefinition definition = find(name);
  if (const auto known = styles_.find(definition.rule); known != styles_.end()) {
    return known->second;
  }
  std::vector<const css::CounterStyleRule*> chain{definition.rule};
  while (definition.rule->system == css::CounterSystem::extends) {
    definition = find(definition.rule->extended);
    // Section 3.1.7: each style of a cycle extends `decimal` instead.
    const auto repeated = std::ranges::find(chain, definition.rule);
    if (repeated != chain.end() || chain.size() == longest_counter_style_chain) {
      chain.erase(repeated != chain.end() ? repeated + 1 : repeated, chain.end());
      definition = find("decimal");
    }
    chain.push_back(definition.rule);
  }
  static const css::NegativeSign minus;
  static const css::CounterPad no_pad;
  Style style{definition, &minus, "", ". ", {}, &no_pad, "decimal"};
  std::for_each(chain.rbegin(), chain.rend(),
                [&](const css::CounterStyleRule* rule) { style.override_with(rule->format); });
  return styles_.emplace(chain.front(), style).first->second;
}

}  // namespace panto::style
