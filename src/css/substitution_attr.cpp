// `attr()` (CSS Values 5, section 8.7).
#include <algorithm>
#include <string>

#include "css/qualified_name.hpp"
#include "css/substitution.hpp"
#include "css/values/text.hpp"
#include "css/values/unit.hpp"

namespace panto::css {
namespace {

constexpr std::uint64_t steps_to_keep_attribute_byte = 8;

/// An attribute must not be able to ask for a file (section 8.7.2).
bool has_address(TokenSpan value) {
  return std::ranges::any_of(value, [](const Token& token) {
    return token.is(TokenType::url) || token.is_function("url") || token.is_function("src") ||
           token.is_function("image-set") || token.is_function("-webkit-image-set");
  });
}

}  // namespace

std::optional<TokenSpan> Substitution::read_attribute(const Token& function, Scope* scope) {
  const Reference reference = split_reference(Cursor({&function + 1, function.inner_size}));
  Cursor subject(substitute(reference.subject, scope).value_or(TokenSpan()));
  const std::optional<QualifiedName> name = take_qualified_name(subject);
  if (!name || !name->name->is(TokenType::ident)) {
    return std::nullopt;
  }
  std::optional<std::string_view> space = "";
  const bool is_declared =
      resolve_prefix(*name, context_.host.rules().namespaces_at(function), space);
  // A prefix of "*" names no one attribute.
  if (!space) {
    return std::nullopt;
  }
  const std::optional<SubstitutionHost::Attribute> attribute =
      is_declared ? context_.host.attribute(*space, name->name->text) : std::nullopt;
  if (attribute) {
    work_.add(attribute->value.size() * steps_to_keep_attribute_byte);
    return convert_attribute(*attribute, subject, scope);
  }
  const bool is_bare = subject.at_end() && !reference.fallback;
  return is_bare ? std::optional(string_token("", function.position)) : std::nullopt;
}

std::optional<TokenSpan> Substitution::convert_attribute(
    const SubstitutionHost::Attribute& attribute, Cursor type, Scope* scope) {
  const Cursor syntax_tokens = type.contents();
  const Token& kind = type.take();
  if (!type.at_end()) {
    return std::nullopt;
  }
  if (kind.is(TokenType::end) || kind.is_ident("raw-string")) {
    return string_token(attribute.value, attribute.position);
  }
  const TokenSpan tokens =
      Cursor(store_.tokenize(attribute.value, {}, work_.task())).take_until(TokenType::end);
  if (!kind.is_function("type")) {
    if (tokens.size() != 1 || !tokens.front().is(TokenType::number)) {
      return std::nullopt;
    }
    if (kind.is_ident("number")) {
      return tokens;
    }
    if (!kind.is_delim('%') && !(kind.is(TokenType::ident) && find_unit(kind.text) != nullptr)) {
      return std::nullopt;
    }
    return store_.tokenize(store_.keep(concat(tokens.front().raw, kind.text)), {}, work_.task());
  }

  const std::string syntax(trim(to_text(syntax_tokens.rest())));
  if (!is_valid_syntax(syntax) || !is_valid_unparsed_value(tokens) ||
      !open(attribute.value.data(), attribute.position)) {
    return std::nullopt;
  }
  const std::optional<TokenSpan> value = substitute(tokens, scope);
  const bool is_valid =
      !close_is_cyclic() && value && !has_address(*value) && matches_syntax(*value, syntax, work_);
  return is_valid ? value : std::nullopt;
}

TokenSpan Substitution::string_token(std::string_view text, Position where) {
  return store_.keep(Tokens{{.type = TokenType::string,
                             .text = text,
                             .raw = store_.keep(serialize(std::string(text))),
                             .position = where}});
}

}  // namespace panto::css
