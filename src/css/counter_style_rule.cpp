#include "css/counter_style_rule.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "css/descriptor_rules.hpp"
#include "css/values/list.hpp"
#include "css/values/numeric.hpp"
#include "css/values/text.hpp"

namespace panto::css {
namespace {

/// Browsers take no image for one.
std::optional<std::string> take_counter_symbol(Reader& in) {
  std::optional<std::string> text = take_string(in);
  return text ? text : take_custom_ident(in);
}

std::optional<std::vector<std::string>> take_counter_symbols(Reader& in) {
  std::vector<std::string> symbols;
  while (std::optional<std::string> symbol = take_counter_symbol(in)) {
    symbols.push_back(std::move(*symbol));
  }
  return symbols.empty() ? std::nullopt : std::optional(std::move(symbols));
}

/// `<integer [0,∞]> && <symbol>`
template <class Pair>
std::optional<Pair> take_counted_symbol(Reader& in) {
  std::optional<int> count;
  std::optional<std::string> symbol;
  while (take_once(in, count, take_integer) || take_once(in, symbol, take_counter_symbol)) {
  }
  return count && *count >= 0 && symbol ? std::optional(Pair{*count, std::move(*symbol)})
                                        : std::nullopt;
}

std::optional<std::vector<AdditiveSymbol>> take_additive_symbols(Reader& in) {
  std::optional<CommaList<AdditiveSymbol>> symbols =
      take_comma_list<take_counted_symbol<AdditiveSymbol>>(in);
  if (!symbols || std::ranges::adjacent_find(*symbols, std::less_equal(),
                                             &AdditiveSymbol::weight) != symbols->end()) {
    return std::nullopt;
  }
  return std::move(*symbols);
}

std::optional<NegativeSign> take_negative_sign(Reader& in) {
  std::optional<std::string> before = take_counter_symbol(in);
  if (!before) {
    return std::nullopt;
  }
  return NegativeSign{std::move(*before), take_counter_symbol(in).value_or("")};
}

std::optional<CounterRange> take_counter_range(Reader& in) {
  const CounterRange widest;
  const std::optional<int> lower = in.take_ident("infinite") ? widest.lower : take_integer(in);
  const std::optional<int> upper = in.take_ident("infinite") ? widest.upper : take_integer(in);
  return lower && upper && *lower <= *upper ? std::optional(CounterRange{*lower, *upper})
                                            : std::nullopt;
}

/// In order and apart, so that a value is found among them by bisection.
std::optional<std::vector<CounterRange>> take_counter_ranges(Reader& in) {
  std::vector<CounterRange> merged;
  if (in.take_ident("auto")) {
    return merged;
  }
  auto ranges = take_comma_list<take_counter_range>(in);
  if (!ranges) {
    return std::nullopt;
  }
  std::ranges::sort(*ranges, {}, &CounterRange::lower);
  for (const CounterRange next : *ranges) {
    if (merged.empty() || next.lower > merged.back().upper) {
      merged.push_back(next);
    }
    merged.back().upper = std::max(merged.back().upper, next.upper);
  }
  return merged;
}

bool read_counter_system(TokenSpan value, CounterStyleRule& rule) {
  ParserContext context;
  Reader in(Cursor(value), context);
  const std::optional<CounterSystem> system = take_keyword<CounterSystem>(in);
  const int first_value = system == CounterSystem::fixed ? take_integer(in).value_or(1) : 1;
  const std::optional<std::string> extended =
      system == CounterSystem::extends ? take_counter_name(in) : "";
  if (!system || !extended || !in.at_end()) {
    return false;
  }
  rule.system = *system;
  rule.first_value = first_value;
  rule.extended = *extended;
  return true;
}

/// False, leaving the rule as it is, for an invalid one.
bool read_counter_descriptor(const Declaration& descriptor, CounterStyleRule& rule) {
  const std::string name = to_lower(descriptor.name);
  const auto read = [&](std::string_view wanted, auto& slot, const auto& parse) {
    return name == wanted && read_whole(descriptor.value, slot, parse);
  };
  CounterFormat& format = rule.format;
  return name == "speak-as" || (name == "system" && read_counter_system(descriptor.value, rule)) ||
         read("symbols", rule.symbols, take_counter_symbols) ||
         read("additive-symbols", rule.additive_symbols, take_additive_symbols) ||
         read("negative", format.negative, take_negative_sign) ||
         read("prefix", format.prefix, take_counter_symbol) ||
         read("suffix", format.suffix, take_counter_symbol) ||
         read("range", format.range, take_counter_ranges) ||
         read("pad", format.pad, take_counted_symbol<CounterPad>) ||
         read("fallback", format.fallback, take_counter_name);
}

bool has_symbols_for_system(const CounterStyleRule& rule) {
  switch (rule.system) {
    case CounterSystem::extends:
      return rule.symbols.empty() && rule.additive_symbols.empty();
    case CounterSystem::additive:
      return !rule.additive_symbols.empty();
    case CounterSystem::alphabetic:
    case CounterSystem::numeric:
      return rule.symbols.size() >= 2;
    default:
      return !rule.symbols.empty();
  }
}

}  // namespace

std::optional<CounterStyleRule> parse_counter_style(const AtRule& rule, Task& task) {
  CounterStyleRule style;
  if (!rule.block || !read_whole(rule.prelude, style.name, take_counter_name)) {
    return std::nullopt;
  }
  for (const Declaration& descriptor : parse_declarations(*rule.block, task)) {
    if (descriptor.is_important || !read_counter_descriptor(descriptor, style)) {
      warn_of_invalid_descriptor(descriptor, rule, task);
    }
  }
  return has_symbols_for_system(style) ? std::optional(std::move(style)) : std::nullopt;
}

std::optional<std::string> take_counter_name(Reader& in) {
  return in.peek().is_ident("none") ? std::nullopt : take_custom_ident(in);
}

}  // namespace panto::css
