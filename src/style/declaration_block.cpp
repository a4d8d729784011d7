#include "style/declaration_block.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "base/strings.hpp"
#include "css/descriptor_rules.hpp"
#include "css/substitution_syntax.hpp"
#include "css/syntax.hpp"
#include "css/word_list.hpp"
#include "style/other_properties.hpp"
#include "style/unsupported_values.hpp"

namespace panto::style {
namespace {

// A shorthand makes many longhands of a few tokens, so each counts as tokens of about its cost.
constexpr std::size_t tokens_per_longhand = 4;

/// CSS Cascading and Inheritance Level 5, section 3.2.
constexpr std::array<Property, property_count - 2> longhands_of_all = [] {
  std::array<Property, property_count - 2> longhands{};
  std::size_t count = 0;
  for (std::size_t i = 0; i < property_count; ++i) {
    const auto property = static_cast<Property>(i);
    if (property != Property::direction && property != Property::unicode_bidi) {
      longhands[count++] = property;
    }
  }
  return longhands;
}();

std::string_view source_text_of(css::TokenSpan value) {
  std::string_view last;
  for (css::Cursor cursor(value); !cursor.at_end();) {
    last = cursor.take().raw;
  }
  return last.empty() ? last
                      : std::string_view(value.front().raw.data(), last.data() + last.size());
}

bool may_be_bare_length(PropertyName name) {
  return css::contains_word("font-size height letter-spacing width word-spacing", name.text());
}

void warn_of_invalid_value(const WrittenDeclaration& declaration, Task& task) {
  // A value for one browser is written beside a standard one.
  if (!css::has_vendor_prefix(declaration.value) || !is_letter(declaration.value[1])) {
    task.warn(Code::invalid_value, declaration.position,
              concat(quote(declaration.value), " is not a valid value of ", quote(declaration.name),
                     "; ignored"));
  }
}

}  // namespace

DeclarationBlock::DeclarationBlock(std::span<const css::Declaration> declarations, Task& task,
                                   BareLengths bare_lengths)
    : bare_lengths_(bare_lengths) {
  written_.reserve(declarations.size());
  longhands_.reserve(declarations.size());
  for (const css::Declaration& declaration : declarations) {
    add(declaration, task);
  }
  parsed_ = std::vector<Longhand>();
}

DeclarationBlock::DeclarationBlock(std::string_view text, Position start, Task& task,
                                   BareLengths bare_lengths) {
  css::TokenList tokens(text, start, task);
  *this = DeclarationBlock(css::parse_declarations(tokens.tokens(), task), task, bare_lengths);
  token_lists_.push_back(std::move(tokens));
  warn_of_unsupported(true, task);
}

void DeclarationBlock::add(const css::Declaration& declaration, Task& task) {
  written_.push_back({declaration.name, source_text_of(declaration.value), declaration.position,
                      declaration.is_important});
  has_important_ = has_important_ || declaration.is_important;
  // Sheets give a value for old browsers before the one that is meant.
  if (!unsupported_.empty() && unsupported_.back().property == declaration.name) {
    unsupported_.pop_back();
  }
  bool is_valid = true;
  is_flow_relative_ = false;
  if (css::is_custom_property(declaration.name)) {
    is_valid = add_variable(declaration.value);
  } else if (const std::optional<PropertyName> name = PropertyName::find(declaration.name)) {
    is_flow_relative_ = name->is_flow_relative();
    if (!add_unparsed(*name, declaration.value, false)) {
      is_valid =
          parse_declaration(*name, declaration.value, parsed_) ||
          (bare_lengths_ == BareLengths::allowed && may_be_bare_length(*name) &&
           parse_attribute(*name, written_.back().value, declaration.position, task, parsed_));
      add_parsed();
    }
  } else if (equals_ignoring_case(declaration.name, "all")) {
    is_valid = add_unparsed(std::nullopt, declaration.value, false);
  } else {
    pass_over_property(task);
  }
  if (!is_valid) {
    pass_over_value(declaration, task);
  }
  task.require(Limit::css_tokens, longhands_.size() * tokens_per_longhand, declaration.position);
}

void DeclarationBlock::pass_over_property(Task& task) {
  const WrittenDeclaration& declaration = written_.back();
  const OtherProperty kind = classify_other_property(declaration.name);
  if (kind == OtherProperty::unknown) {
    task.warn(Code::invalid_value, declaration.position,
              concat(quote(declaration.name), " is not a CSS property; ignored"));
  } else if (kind == OtherProperty::unsupported &&
             !asks_for_nothing(declaration.name, declaration.value)) {
    unsupported_.push_back({declaration.name,
                            concat("the property ", quote(to_lower(declaration.name))),
                            declaration.position});
  }
}

void DeclarationBlock::pass_over_value(const css::Declaration& declaration, Task& task) {
  if (const std::optional<std::string> part =
          find_unsupported_value(declaration.name, declaration.value)) {
    unsupported_.push_back(
        {declaration.name,
         concat("the value ", quote(*part), " of ", quote(to_lower(declaration.name))),
         declaration.position});
  } else {
    warn_of_invalid_value(written_.back(), task);
  }
}

void DeclarationBlock::warn_of_unsupported(bool is_used, Task& task) const {
  for (const Unsupported& each : unsupported_) {
    if (is_used) {
      task.warn(Code::unsupported, each.position, concat(each.what, " is not supported; ignored"));
    } else {
      task.warn(Code::unused, each.position,
                concat(each.what, " is not supported, but its rule applies to no element"));
    }
  }
}

void DeclarationBlock::add_attribute(PropertyName name, const dom::Attribute& attribute,
                                     Task& task) {
  const std::string_view value = trim(attribute.value);
  written_.push_back({attribute.name, value, attribute.position});
  is_flow_relative_ = false;
  if (!css::find_wide_keyword(value) &&
      parse_attribute(name, attribute.value, attribute.position, task, parsed_)) {
    add_parsed();
    return;
  }
  // In browsers, `transform` and `d` have their own grammars and nothing else.
  if (name.longhand() == Property::transform || name.longhand() == Property::d ||
      !add_unparsed(name,
                    token_lists_.emplace_back(attribute.value, attribute.position, task).tokens(),
                    true)) {
    warn_of_invalid_value(written_.back(), task);
  }
}

void DeclarationBlock::clear() {
  written_.clear();
  longhands_.clear();
  variables_.clear();
  token_lists_.clear();
  has_important_ = false;
}

bool DeclarationBlock::add_variable(css::TokenSpan value) {
  if (!css::is_valid_unparsed_value(value)) {
    return false;
  }
  const WrittenDeclaration& written = written_.back();
  variables_.push_back(
      {written.name, written.is_important, static_cast<std::uint32_t>(written_.size() - 1), value});
  if (const std::optional<css::WideKeyword> keyword = css::find_wide_keyword(value)) {
    variables_.back().value = *keyword;
  }
  return true;
}

bool DeclarationBlock::add_unparsed(std::optional<PropertyName> name, css::TokenSpan value,
                                    bool is_attribute) {
  const std::optional<css::WideKeyword> keyword = css::find_wide_keyword(value);
  if (!keyword && !(css::has_substitutions(value) && css::is_valid_unparsed_value(value))) {
    return false;
  }
  for (const Property property : name ? name->longhands() : longhands_named("all")) {
    if (keyword) {
      add_longhand(property, *keyword);
    } else {
      add_longhand(property, PendingValue{name, value, is_attribute});
    }
  }
  return true;
}

void DeclarationBlock::add_parsed() {
  for (Longhand& longhand : parsed_) {
    add_longhand(longhand.property, std::move(longhand.value));
  }
  parsed_.clear();
}

template <class T>
void DeclarationBlock::add_longhand(Property property, T&& value) {
  longhands_.push_back({property, written_.back().is_important, is_flow_relative_,
                        static_cast<std::uint32_t>(written_.size() - 1), std::forward<T>(value)});
}

std::span<const Property> longhands_named(std::string_view name) {
  if (const std::optional<PropertyName> found = PropertyName::find(name)) {
    return found->longhands();
  }
  return equals_ignoring_case(name, "all") ? longhands_of_all : std::span<const Property>();
}

std::vector<Property> longhands_named(std::string_view name, const ComputedStyle& style) {
  const std::optional<PropertyName> found = PropertyName::find(name);
  std::vector<Property> longhands;
  for (const Property property : longhands_named(name)) {
    longhands.push_back(found && found->is_flow_relative() ? in_flow_of(style, property)
                                                           : property);
  }
  return longhands;
}

bool is_supported(const css::Declaration& declaration) {
  Task unreported;
  const DeclarationBlock block({&declaration, 1}, unreported);
  return !block.longhands().empty() || !block.variables().empty() ||
         classify_other_property(declaration.name) == OtherProperty::without_effect;
}

}  // namespace panto::style
