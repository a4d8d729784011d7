// Arbitrary substitution (CSS Values 5, appendix A): `var()`, `env()`, `attr()`, `if()`,
// `inherit()` and the functions that `@function` defines.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "css/condition.hpp"
#include "css/registered_syntax.hpp"
#include "css/rules.hpp"
#include "css/substitution_syntax.hpp"
#include "css/variables.hpp"
#include "css/wide_keyword.hpp"

namespace panto::css {

/// The element and the sheets for which values are substituted.
class SubstitutionHost {
 public:
  struct Attribute {
    std::string_view value;
    Position position;
  };

  virtual ~SubstitutionHost() = default;

  /// `space` is a URI, and empty for no namespace. The value must outlive the element's style.
  virtual std::optional<Attribute> attribute(std::string_view space, std::string_view name) = 0;
  virtual const Rules& rules() const = 0;
  // Each is null for a name that has no rule.
  virtual const PropertyRule* registration(std::string_view name) const = 0;
  virtual const FunctionRule* function(std::string_view name) const = 0;
  /// Whether the conditional rules around a declaration hold.
  virtual bool holds(const RuleContext& context) = 0;
  virtual Truth test_media(Cursor condition) const = 0;
  virtual bool is_supported(const Declaration& declaration) const = 0;
};

/// What the cascade chose for one custom property, or the argument or local of a function.
struct VariableDefinition {
  std::string_view name;
  /// Empty for the guaranteed-invalid value.
  std::optional<TokenSpan> value;
  /// Whether the value is to be taken as it is.
  bool is_computed = false;
  std::string_view syntax = "*";
  /// A computed value.
  std::optional<TokenSpan> initial;
  bool inherits = true;
};

/// The work of substitution for one element. What it gives lives as long as the store, the
/// variables and the tokens that it was given.
class Substitution {
 public:
  struct Context {
    SubstitutionHost& host;
    const ValueResolver& value_resolver;
    /// Both may be null. `define` adds to the first.
    const Variables* variables;
    const Variables* parent_variables;
    /// How far the element's style has come. A typed value that needs more has no value yet.
    Basis known = Basis::line_height;
    bool is_root = false;
  };

  /// Gives what the cascade chooses once a reverting keyword has passed over its latest choice.
  using RollBack = std::function<VariableDefinition(std::string_view name, WideKeyword keyword)>;

  Substitution(const Context& context, TokenStore& store, WorkMeter& work)
      : context_(context), store_(store), work_(work) {}

  /// Nothing if the value is invalid at computed-value time.
  std::optional<TokenSpan> substitute(TokenSpan value) { return substitute(value, nullptr); }
  /// Computes custom properties, whose names differ, and sorts them. Those in a cycle are invalid.
  /// Without `roll_back`, a value that turns out to be a reverting keyword acts as `unset`.
  std::vector<Variables::Entry> define(std::vector<VariableDefinition> definitions,
                                       RollBack roll_back = {});
  /// The inside of `style()` (CSS Conditional Rules 5, section 6.2).
  Truth test_style(Cursor query) { return test_style(query, nullptr); }

  /// The most that any typed value has needed.
  Basis needed() const { return needed_; }

 private:
  struct Slot {
    VariableDefinition definition;
    std::optional<TokenSpan> value;
    bool is_done = false;
  };
  /// Custom properties that are computed when they are first needed.
  struct Scope {
    /// Sorted by name.
    std::vector<Slot> slots;
    /// Where other names are looked up; null for the context's variables.
    Scope* outer = nullptr;
    /// For a function's: where `inherit` looks.
    std::optional<Scope*> caller;
    /// For an element's; may be empty.
    RollBack roll_back;
  };
  /// A property, attribute or function whose value is being worked out.
  struct OpenReference {
    const void* identity = nullptr;
    bool is_cyclic = false;
  };
  using Tokens = std::vector<Token>;

  // In substitution.cpp
  std::optional<TokenSpan> substitute(TokenSpan value, Scope* scope);
  bool append_substituted(TokenSpan value, Scope* scope, Tokens& out);
  void append(TokenSpan tokens, Position where, Tokens& out);
  std::optional<TokenSpan> replace(SubstitutionFunction kind, const Token& function, Scope* scope);
  std::optional<TokenSpan> choose_branch(Cursor arguments, Scope* scope);
  Truth test_if(const Token& opening, Cursor inside, Scope* scope);

  static Scope make_scope(std::vector<VariableDefinition> definitions, Scope* outer);
  static Slot* find_slot(std::string_view name, Scope& scope);
  std::optional<TokenSpan> look_up(std::string_view name, Scope* scope);
  std::optional<TokenSpan> inherited_value(std::string_view name, const Scope* scope);
  std::optional<TokenSpan> value_of(Slot& slot, Scope& scope);
  std::optional<TokenSpan> compute_substituted(std::optional<TokenSpan> value,
                                               const VariableDefinition& definition,
                                               const Scope& scope);
  std::optional<TokenSpan> keyword_value(WideKeyword keyword, const VariableDefinition& definition,
                                         const Scope* scope);
  std::optional<TokenSpan> compute_typed(TokenSpan value, std::string_view syntax);

  /// False, and marks the cycle, if `identity` is open already.
  bool open(const void* identity, Position where);
  /// Closes what was opened last, and says whether it is part of a cycle.
  bool close_is_cyclic();

  // In substitution_attr.cpp
  std::optional<TokenSpan> read_attribute(const Token& function, Scope* scope);
  std::optional<TokenSpan> convert_attribute(const SubstitutionHost::Attribute& attribute,
                                             Cursor type, Scope* scope);
  TokenSpan string_token(std::string_view text, Position where);

  // In substitution_call.cpp
  std::optional<TokenSpan> call(const Token& function, Scope* scope);
  Scope bind_arguments(const FunctionRule& rule, std::span<const std::optional<TokenSpan>> values,
                       Scope* caller);
  std::optional<TokenSpan> evaluate_body(const FunctionRule& rule, Scope& arguments);

  // In style_query.cpp
  Truth test_style(Cursor query, Scope* scope);
  Truth test_style_feature(Cursor feature, Scope* scope);
  Truth test_style_value(std::string_view name, TokenSpan wanted, Scope* scope);
  Truth test_style_range(Cursor range, Scope* scope);
  VariableDefinition definition_in_force(std::string_view name, Scope* scope);

  Context context_;
  TokenStore& store_;
  WorkMeter& work_;
  std::vector<OpenReference> open_;
  Basis needed_ = Basis::none;
};

}  // namespace panto::css
