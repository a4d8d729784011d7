#include "animation/smil/attribute_value.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "css/values/keyword.hpp"
#include "css/values/unit.hpp"
#include "style/properties/value_type.hpp"

namespace panto::animation::smil {
namespace {

constexpr std::string_view string_attributes = "class href in in2 result target";
constexpr std::string_view integer_attributes = "order numOctaves targetX targetY";
/// Those in which one number stands for two.
constexpr std::string_view pair_attributes =
    "stdDeviation baseFrequency radius order kernelUnitLength";

struct AttributeDefault {
  /// `unknown` for any element.
  dom::Tag tag;
  std::string_view names;
  std::string_view text;
};

// Those that are not zero.
constexpr auto attribute_defaults = std::to_array<AttributeDefault>({
    {dom::Tag::linear_gradient, "x2", "100%"},
    {dom::Tag::radial_gradient, "cx cy r fx fy", "50%"},
    {dom::Tag::marker, "markerWidth markerHeight", "3"},
    {dom::Tag::mask, "x y", "-10%"},
    {dom::Tag::mask, "width height", "120%"},
    {dom::Tag::filter, "x y", "-10%"},
    {dom::Tag::filter, "width height", "120%"},
    {dom::Tag::fe_drop_shadow, "dx dy stdDeviation", "2"},
    {dom::Tag::unknown, "order", "3"},
    {dom::Tag::unknown,
     "slope amplitude exponent surfaceScale diffuseConstant specularConstant specularExponent "
     "numOctaves",
     "1"},
});

std::optional<Amount> take_amount(std::string_view& text, std::string_view name) {
  const std::optional<double> number = take_number(text);
  const auto is_in_unit = [](char c) { return is_letter(c) || c == '%'; };
  const std::string_view unit_name =
      text.substr(0, std::ranges::find_if_not(text, is_in_unit) - text.begin());
  text.remove_prefix(unit_name.size());
  if (!number || unit_name.empty()) {
    return number ? std::optional(Amount{*number}) : std::nullopt;
  }
  if (unit_name == "%") {
    return name == "offset" ? Amount{*number / 100} : Amount{0, {{*number, "%"}}};
  }
  const css::Unit* unit = css::find_unit(unit_name);
  if (unit == nullptr) {
    return std::nullopt;
  }
  return unit->measure ? Amount{0, {{*number, unit->name}}} : Amount{*number * unit->size};
}

std::vector<Amount> parse_amounts(std::string_view name, std::string_view text) {
  std::vector<Amount> amounts;
  for (skip_spaces(text); !text.empty(); skip_separator(text)) {
    std::optional<Amount> amount = take_amount(text, name);
    if (!amount) {
      return {};
    }
    amounts.push_back(std::move(*amount));
  }
  if (amounts.size() == 1 && css::find_keyword(pair_attributes, name)) {
    amounts.resize(2, Amount(amounts.front()));
  }
  return amounts;
}

void add_amount(const Amount& amount, double weight, Amount& sum) {
  sum.plain = css::to_finite(sum.plain + amount.plain * weight);
  for (const Amount::Term& term : amount.terms) {
    const auto same = std::ranges::find(sum.terms, term.unit, &Amount::Term::unit);
    Amount::Term& total =
        same != sum.terms.end() ? *same : sum.terms.emplace_back(Amount::Term{0, term.unit});
    total.count = css::to_finite(total.count + term.count * weight);
  }
}

std::string serialize_amount(const Amount& amount) {
  if (amount.terms.empty()) {
    return format_number_exactly(amount.plain);
  }
  std::string sum = amount.plain != 0 ? format_number_exactly(amount.plain) + "px" : "";
  for (const Amount::Term& term : amount.terms) {
    sum += concat(sum.empty() ? "" : " + ", format_number_exactly(term.count), term.unit);
  }
  return amount.plain == 0 && amount.terms.size() == 1 ? sum : concat("calc(", sum, ")");
}

}  // namespace

style::Value parse_attribute_value(std::string_view name, std::string_view text) {
  AttributeValue value{.text = text,
                       .is_integer = css::find_keyword(integer_attributes, name).has_value()};
  if (!css::find_keyword(string_attributes, name)) {
    value.amounts = parse_amounts(name, text);
  }
  return style::make_value(std::move(value));
}

style::Value base_attribute_value(const dom::Element& element, std::string_view name) {
  if (const std::optional<dom::Attribute> attribute =
          name == "href" ? element.href() : element.attribute(name)) {
    return parse_attribute_value(name, attribute->value);
  }
  for (const AttributeDefault& fallback : attribute_defaults) {
    if ((fallback.tag == element.tag() || fallback.tag == dom::Tag::unknown) &&
        css::find_keyword(fallback.names, name)) {
      return parse_attribute_value(name, fallback.text);
    }
  }
  return style::make_value(AttributeValue{.is_absent = true});
}

std::string serialize(const AttributeValue& value) {
  if (value.amounts.empty()) {
    return std::string(value.text);
  }
  std::string text;
  for (const Amount& amount : value.amounts) {
    text += text.empty() ? "" : " ";
    text += value.is_integer ? format_number_exactly(std::round(amount.plain))
                             : serialize_amount(amount);
  }
  return text;
}

std::optional<AttributeValue> weighted_sum(const AttributeValue& one, double one_weight,
                                           const AttributeValue& other, double other_weight) {
  if (other.amounts.empty() || (one.amounts.size() != other.amounts.size() && !one.is_absent)) {
    return std::nullopt;
  }
  AttributeValue sum{.amounts = std::vector<Amount>(other.amounts.size()),
                     .is_integer = other.is_integer};
  for (std::size_t i = 0; i < sum.amounts.size(); ++i) {
    if (!one.is_absent) {
      add_amount(one.amounts[i], one_weight, sum.amounts[i]);
    }
    add_amount(other.amounts[i], other_weight, sum.amounts[i]);
  }
  return sum;
}

}  // namespace panto::animation::smil
