#include "style/properties/declaration.hpp"

#include <algorithm>
#include <cstddef>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "css/tokenizer.hpp"
#include "style/properties/expansion.hpp"
#include "style/properties/row.hpp"
#include "style/properties/value_type.hpp"

namespace panto::style {

struct SpecifiedValue::Relative {
  PropertyName name;
  css::Syntax syntax = css::Syntax::style_sheet;
  std::vector<css::Token> tokens;
  /// For an attribute, keeps the names with escapes that the tokens view.
  css::TokenList owner;
};

namespace {

/// Calls `receive(property, value)` for each longhand, if the tokens are valid.
template <class Receive>
bool read_longhands(PropertyName name, css::TokenSpan tokens, css::ParserContext& context,
                    Receive receive) {
  Reader in(css::Cursor(tokens), context);
  if (const std::optional<Property> property = name.longhand()) {
    const std::optional<Value> value = row_of(*property).parse(in);
    if (!value || !in.at_end()) {
      return false;
    }
    receive(*property, *value);
    return true;
  }
  Expansion expansion(name.longhands());
  if (in.at_end() || !name.shorthand().parse(in, expansion) || !in.at_end()) {
    return false;
  }
  for (const Property property : name.longhands()) {
    receive(property, expansion.get(property));
  }
  return true;
}

bool append_longhands(PropertyName name, css::TokenSpan tokens, css::Syntax syntax,
                      css::TokenList* owner, std::vector<Longhand>& out) {
  css::ParserContext context(syntax);
  std::shared_ptr<const SpecifiedValue::Relative> relative;
  return read_longhands(name, tokens, context, [&](Property property, const Value& value) {
    if (context.is_relative() && !relative) {
      relative = std::make_shared<SpecifiedValue::Relative>(
          SpecifiedValue::Relative{name,
                                   syntax,
                                   {tokens.begin(), tokens.end()},
                                   owner != nullptr ? std::move(*owner) : css::TokenList()});
    }
    out.push_back({property, SpecifiedValue(value, relative)});
  });
}

bool is_plain_word(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return is_letter(c) || is_digit(c) || c == '-'; });
}

/// Most attributes are one number, colour or keyword, which needs no tokenizer.
std::optional<css::Token> as_single_token(std::string_view text, Position position) {
  css::Token token{.text = text, .raw = text, .position = position};
  if (const std::optional<double> number = take_number(token.text)) {
    token.number = *number;
    if (token.text.empty()) {
      token.type = css::TokenType::number;
    } else if (token.text == "%") {
      token.type = css::TokenType::percentage;
    } else if (std::ranges::all_of(token.text, is_letter)) {
      token.type = css::TokenType::dimension;
    }
  } else if (text.starts_with('#') && is_plain_word(text.substr(1))) {
    token.type = css::TokenType::hash;
    token.text = text.substr(1);
  } else if (!text.empty() && is_letter(text.front()) && is_plain_word(text)) {
    token.type = css::TokenType::ident;
  }
  return token.is(css::TokenType::end) ? std::nullopt : std::optional(token);
}

/// For the two attributes whose grammar is not their property's.
std::optional<Value> parse_legacy_attribute(Property property, std::string_view text,
                                            Position position) {
  if (trim(text) == "none") {
    return initial_value(property);
  }
  if (property == Property::d) {
    return make_value(PathData::borrow(text, position));
  }
  return make_optional_value(transform::parse_attribute(text));
}

}  // namespace

Value SpecifiedValue::compute(Property property, const css::ValueResolver& value_resolver) const {
  Value computed = value_;
  if (relative_) {
    css::ParserContext context(relative_->syntax, &value_resolver);
    read_longhands(relative_->name, relative_->tokens, context,
                   [&](Property read, const Value& value) {
                     if (read == property) {
                       computed = value;
                     }
                   });
  }
  return computed;
}

bool parse_declaration(PropertyName name, css::TokenSpan tokens, std::vector<Longhand>& out) {
  return append_longhands(name, tokens, css::Syntax::style_sheet, nullptr, out);
}

bool parse_attribute(PropertyName name, std::string_view text, Position position, const Task& task,
                     std::vector<Longhand>& out) {
  if (const std::optional<Property> property = name.longhand();
      property == Property::d || property == Property::transform) {
    const std::optional<Value> value = parse_legacy_attribute(*property, text, position);
    if (value) {
      out.push_back({*property, SpecifiedValue(*value)});
    }
    return value.has_value();
  }
  if (const std::optional<css::Token> token = as_single_token(text, position)) {
    return append_longhands(name, {&*token, 1}, css::Syntax::attribute, nullptr, out);
  }
  css::TokenList tokens(text, position, task);
  return append_longhands(name, tokens.tokens(), css::Syntax::attribute, &tokens, out);
}

}  // namespace panto::style
