#include "style/substitution.hpp"

#include <algorithm>
#include <cstddef>

#include "base/strings.hpp"
#include "css/tokenizer.hpp"

namespace panto::style {
namespace {

constexpr std::size_t compared_bytes_per_step = 16;

std::string_view describe_missing_value(css::TokenSpan value) {
  const bool has_only_var = std::ranges::all_of(value, [](const css::Token& token) {
    return token.is_function("var") || !css::substitution_function_of(token);
  });
  return has_only_var ? " refers to a custom property that has no value"
                      : " has a function that gives no value";
}

}  // namespace

SubstitutedValue Substituter::value_of(const DeclaredLonghand& declared,
                                       const DeclarationBlock& block, const StyleBuilder& builder) {
  if (const auto* const specified = std::get_if<SpecifiedValue>(&declared.value)) {
    // A relative value is parsed again for each element, and any other is compared.
    const std::size_t size = block.written()[declared.written].value.size();
    work_.add(specified->is_relative() ? size : size / compared_bytes_per_step);
    return specified;
  }
  if (const auto* const keyword = std::get_if<css::WideKeyword>(&declared.value)) {
    return *keyword;
  }
  const SubstitutedDeclaration& substituted = substitute(
      std::get<PendingValue>(declared.value), block.written()[declared.written], builder);
  if (substituted.keyword) {
    return *substituted.keyword;
  }
  const auto found =
      std::ranges::find(substituted.longhands, declared.property, &Longhand::property);
  return found != substituted.longhands.end() ? SubstitutedValue(&found->value) : InvalidValue();
}

const Substituter::SubstitutedDeclaration& Substituter::substitute(
    const PendingValue& pending, const WrittenDeclaration& written, const StyleBuilder& builder) {
  for (const SubstitutedDeclaration& known : substituted_) {
    work_.add(1);
    if (known.source == pending.tokens.data()) {
      return known;
    }
  }
  SubstitutedDeclaration& substituted =
      substituted_.emplace_front(SubstitutedDeclaration{.source = pending.tokens.data()});
  const auto warn = [&](std::string_view fault) {
    work_.task().warn(Code::invalid_value, written.position,
                      concat(quote(written.value), fault, "; ", written.name, " is unset"));
  };
  const ElementValueResolver value_resolver(builder.style(), builder.parent(), builder.context());
  const css::Substitution::Context context{host_, value_resolver,
                                           builder.style().custom_properties().get(),
                                           builder.parent().custom_properties().get()};
  const std::optional<css::TokenSpan> tokens =
      css::Substitution(context, store_, work_).substitute(pending.tokens);
  if (!tokens) {
    warn(describe_missing_value(pending.tokens));
    return substituted;
  }
  substituted.keyword = css::find_wide_keyword(*tokens);
  if (substituted.keyword ||
      (pending.name && parse_declaration(*pending.name, *tokens, substituted.longhands))) {
    return substituted;
  }
  // An attribute may also leave out units.
  const std::string_view text = store_.keep(css::to_text(*tokens));
  if (!pending.is_attribute || !parse_attribute(*pending.name, text, written.position, work_.task(),
                                                substituted.longhands)) {
    warn(concat(" gives ", quote(trim(text)), ", which is not valid"));
  }
  return substituted;
}

}  // namespace panto::style
