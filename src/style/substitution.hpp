#pragma once

#include <forward_list>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "css/variables.hpp"
#include "css/wide_keyword.hpp"
#include "css/work_meter.hpp"
#include "style/declaration_block.hpp"

namespace panto::style {

/// Invalid at computed-value time, and so as good as `unset`.
struct InvalidValue {};

/// What a declared longhand comes to for one element.
using SubstitutedValue = std::variant<const SpecifiedValue*, css::WideKeyword, InvalidValue>;

/// Expands `var()` in one element's declarations; in a shorthand, once for all its longhands.
class Substituter {
 public:
  /// `variables` may be null.
  Substituter(const css::Variables* variables, css::WorkMeter& work)
      : variables_(variables), work_(work) {}

  /// The result lives as long as this and the block. Warns of a value that turns out invalid.
  SubstitutedValue value_of(const DeclaredLonghand& declared, const DeclarationBlock& block);

 private:
  struct CachedValue {
    const css::Token* source = nullptr;
    std::optional<css::WideKeyword> keyword;
    std::string text;
    std::vector<Longhand> longhands;
  };

  const CachedValue& expand(const PendingValue& pending, const WrittenDeclaration& written);

  const css::Variables* variables_;
  css::WorkMeter& work_;
  std::forward_list<CachedValue> expansions_;
};

}  // namespace panto::style
