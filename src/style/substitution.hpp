#pragma once

#include <forward_list>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "css/substitution.hpp"
#include "style/declaration_block.hpp"
#include "style/properties/style_builder.hpp"

namespace panto::style {

/// Invalid at computed-value time, and so as good as `unset`.
struct InvalidValue {};

/// What a declared longhand comes to for one element.
using SubstitutedValue = std::variant<const SpecifiedValue*, css::WideKeyword, InvalidValue>;

/// Replaces `var()` and its kin in one element's declarations; in a shorthand, once for all its
/// longhands.
class Substituter {
 public:
  Substituter(css::SubstitutionHost& host, css::WorkMeter& work) : host_(host), work_(work) {}

  /// `builder` has the element's style so far. The result lives as long as this and the block.
  /// Warns of a value that turns out invalid.
  SubstitutedValue value_of(const DeclaredLonghand& declared, const DeclarationBlock& block,
                            const StyleBuilder& builder);

 private:
  struct SubstitutedDeclaration {
    const css::Token* source = nullptr;
    std::optional<css::WideKeyword> keyword;
    std::vector<Longhand> longhands;
  };

  const SubstitutedDeclaration& substitute(const PendingValue& pending,
                                           const WrittenDeclaration& written,
                                           const StyleBuilder& builder);

  css::SubstitutionHost& host_;
  css::WorkMeter& work_;
  css::TokenStore store_;
  std::forward_list<SubstitutedDeclaration> substituted_;
};

}  // namespace panto::style
