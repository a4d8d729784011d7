#include "css/registered_syntax.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "base/strings.hpp"
#include "css/values/color.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"
#include "css/values/text.hpp"

namespace panto::css {
namespace {

struct DataType {
  std::string_view name;
  bool (*skip)(Reader& in);
  /// Takes one item from each reader. Null for a type that can only be swapped.
  std::optional<std::string> (*take_sum)(Reader& from, double from_weight, Reader& to,
                                         double to_weight);
};

template <auto parse>
bool skip_item(Reader& in) {
  return parse(in).has_value();
}

template <auto parse>
std::optional<std::string> take_item_sum(Reader& from, double from_weight, Reader& to,
                                         double to_weight) {
  const std::optional<ItemOf<parse>> one = parse(from);
  const std::optional<ItemOf<parse>> other = parse(to);
  if (!one || !other) {
    return std::nullopt;
  }
  const std::optional<ItemOf<parse>> sum = weighted_sum(*one, from_weight, *other, to_weight);
  return sum ? std::optional(serialize(*sum)) : std::nullopt;
}

template <auto parse>
constexpr DataType summable_type(std::string_view name) {
  return {name, skip_item<parse>, take_item_sum<parse>};
}

std::optional<Percentage> take_any_percentage(Reader& in) {
  return take_percentage_in(in, {});
}

/// The grammars of images and transforms belong to the properties, which check them on use.
bool skip_function(Reader& in) {
  return take_url(in) || in.take(TokenType::function) != nullptr;
}

constexpr std::array<DataType, 14> data_types{{
    summable_type<take_angle>("<angle>"),
    summable_type<take_color>("<color>"),
    summable_type<take_integer>("<integer>"),
    summable_type<take_length>("<length>"),
    summable_type<take_length_percentage>("<length-percentage>"),
    summable_type<take_any_number>("<number>"),
    summable_type<take_any_percentage>("<percentage>"),
    {"<custom-ident>", skip_item<take_custom_ident>},
    {"<image>", skip_function},
    {"<resolution>", skip_item<take_resolution>},
    {"<string>", skip_item<take_string>},
    {"<time>", skip_item<take_time>},
    {"<transform-function>", skip_function},
    {"<url>", skip_item<take_url>},
}};

/// One alternative of a syntax.
struct SyntaxComponent {
  explicit SyntaxComponent(std::string_view text)
      : name(text == "<transform-list>" ? "<transform-function>+" : text),
        has_commas(name.ends_with('#')),
        repeats(has_commas || name.ends_with('+')) {
    name.remove_suffix(repeats ? 1 : 0);
    const auto* const found = std::ranges::find(data_types, name, &DataType::name);
    type = found != data_types.end() ? found : nullptr;
  }

  bool matches(TokenSpan value) const {
    ParserContext context;
    Reader in(Cursor(value), context);
    do {
      const bool is_keyword = in.peek().is(TokenType::ident) && in.peek().text == name;
      if (type != nullptr ? !type->skip(in) : !is_keyword || !in.take_ident(name)) {
        return false;
      }
    } while (has_commas ? in.take_comma() : repeats && !in.at_end());
    return in.at_end();
  }

  std::string_view name;
  bool has_commas;
  bool repeats;
  /// Null for a keyword.
  const DataType* type = nullptr;
};

std::optional<SyntaxComponent> find_component(TokenSpan value, std::string_view syntax) {
  for (const std::string_view text : split(syntax, '|')) {
    if (const SyntaxComponent component(text); component.matches(value)) {
      return component;
    }
  }
  return std::nullopt;
}

}  // namespace

bool matches_syntax(TokenSpan value, std::string_view syntax, WorkMeter& work) {
  if (syntax == "*") {
    return true;
  }
  work.add(syntax.size() * (1 + value.size()));
  return find_component(value, syntax).has_value();
}

std::optional<std::string> weighted_sum(TokenSpan from, double from_weight, TokenSpan to,
                                        double to_weight, std::string_view syntax) {
  const std::optional<SyntaxComponent> component = find_component(from, syntax);
  if (!component || component->type == nullptr || component->type->take_sum == nullptr) {
    return std::nullopt;
  }
  ParserContext context;
  Reader one(Cursor(from), context);
  Reader other(Cursor(to), context);
  std::string text;
  while (!one.at_end() || !other.at_end()) {
    const std::optional<std::string> item =
        component->type->take_sum(one, from_weight, other, to_weight);
    if (!item) {
      return std::nullopt;
    }
    text += *item;
    text += one.take_comma() && other.take_comma() ? ", " : " ";
  }
  return std::string(trim(text));
}

}  // namespace panto::css
