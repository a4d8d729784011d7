// Custom properties and `var()` (CSS Custom Properties Level 1).
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "css/token.hpp"
#include "css/work_meter.hpp"

namespace panto::css {

/// What the cascade chose for one custom property of an element.
struct VariableDefinition {
  std::string_view name;
  /// Empty for the guaranteed-invalid value. The tokens must outlive the `Variables`.
  std::optional<TokenSpan> value;
  /// From `@property`: what the value must be once expanded, and what stands in if it is not.
  std::string_view syntax = "*";
  std::optional<TokenSpan> if_invalid;
};

/// The computed custom properties of an element: its own, and a link to those that it inherits.
class Variables {
 public:
  struct Entry {
    std::string_view name;
    std::optional<TokenSpan> value;
  };

  /// Expands each `var()` in the definitions, whose names differ. Those in a cycle are invalid.
  Variables(std::vector<VariableDefinition> definitions, std::shared_ptr<const Variables> inherited,
            WorkMeter& work);

  std::optional<TokenSpan> find(std::string_view name, WorkMeter& work) const;
  /// Sorted by name.
  std::span<const Entry> own() const { return own_; }

 private:
  class Expander;

  const Entry* find_own(std::string_view name) const;

  std::vector<Entry> own_;
  std::vector<std::vector<Token>> expansions_;
  std::shared_ptr<const Variables> inherited_;
};

bool has_references(TokenSpan value);
/// Whether a custom property, or any declaration that holds `var()`, may have this value.
bool is_valid_unparsed_value(TokenSpan value);

/// The value with each `var()` replaced. Nothing if one has neither a value nor a fallback.
/// `variables` may be null.
std::optional<std::vector<Token>> substitute(TokenSpan value, const Variables* variables,
                                             WorkMeter& work);

}  // namespace panto::css
