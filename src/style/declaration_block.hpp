// Declarations, parsed once and ready for any element.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "base/task.hpp"
#include "css/declaration.hpp"
#include "css/tokenizer.hpp"
#include "css/wide_keyword.hpp"
#include "dom/element.hpp"
#include "style/properties/declaration.hpp"
#include "style/properties/flow_relative.hpp"

namespace panto::style {

/// A declaration as its author wrote it, valid or not.
struct WrittenDeclaration {
  std::string_view name;
  std::string_view value;
  Position position;
  bool is_important = false;
};

/// A value with `var()` or its kin, which can only be parsed for one element at a time.
struct PendingValue {
  /// What was declared, which may be a shorthand. Nothing for `all`.
  std::optional<PropertyName> name;
  css::TokenSpan tokens;
  bool is_attribute = false;
};

struct DeclaredLonghand {
  Property property{};
  bool is_important = false;
  /// If so, `property` is what it sets in horizontal text that runs to the right.
  bool is_flow_relative = false;
  /// An index into the block's `written()`.
  std::uint32_t written = 0;
  std::variant<SpecifiedValue, css::WideKeyword, PendingValue> value;

  /// What it sets in a style whose writing mode and direction are known.
  Property property_in(const ComputedStyle& style) const {
    return is_flow_relative ? in_flow_of(style, property) : property;
  }
};

using VariableValue = std::variant<css::TokenSpan, css::WideKeyword>;

struct DeclaredVariable {
  std::string_view name;
  bool is_important = false;
  std::uint32_t written = 0;
  VariableValue value;
};

/// Chromium lets a few lengths lack their unit in the `style` attribute of an SVG element, and old
/// editors rely on that.
enum class BareLengths : std::uint8_t { refused, allowed };

/// Of one rule, one `style` attribute, or all the presentation attributes of one element. The texts
/// and tokens that it is given must outlive it. Whatever is invalid gets a warning.
class DeclarationBlock {
 public:
  DeclarationBlock() = default;
  DeclarationBlock(std::span<const css::Declaration> declarations, Task& task,
                   BareLengths bare_lengths = BareLengths::refused);
  /// From a `style` attribute.
  DeclarationBlock(std::string_view text, Position start, Task& task, BareLengths bare_lengths);

  void add(const css::Declaration& declaration, Task& task);
  void add_attribute(PropertyName name, const dom::Attribute& attribute, Task& task);
  /// Empties it, and keeps its memory.
  void clear();

  // Each in the order written.
  std::span<const WrittenDeclaration> written() const { return written_; }
  std::span<const DeclaredLonghand> longhands() const { return longhands_; }
  std::span<const DeclaredVariable> variables() const { return variables_; }
  bool has_important() const { return has_important_; }

  /// Whether it holds something that browsers obey and that is ignored here. The block of a rule
  /// does not warn of that by itself, as only its caller can tell whether the rule is used.
  bool has_unsupported() const { return !unsupported_.empty(); }
  void warn_of_unsupported(bool is_used, Task& task) const;

 private:
  struct Unsupported {
    std::string_view property;
    std::string what;
    Position position;
  };

  void pass_over_property(Task& task);
  void pass_over_value(const css::Declaration& declaration, Task& task);
  // These belong to the last of `written_`, and say whether it is valid.
  bool add_variable(css::TokenSpan value);
  /// Without a name, it is for `all`.
  bool add_unparsed(std::optional<PropertyName> name, css::TokenSpan value, bool is_attribute);
  void add_parsed();
  template <class T>
  void add_longhand(Property property, T&& value);

  std::vector<WrittenDeclaration> written_;
  std::vector<Unsupported> unsupported_;
  std::vector<DeclaredLonghand> longhands_;
  std::vector<DeclaredVariable> variables_;
  std::vector<css::TokenList> token_lists_;
  std::vector<Longhand> parsed_;
  BareLengths bare_lengths_ = BareLengths::refused;
  bool has_important_ = false;
  /// Of the last of `written_`.
  bool is_flow_relative_ = false;
};

/// The longhands that a declaration of this name sets, `all` included. Empty for other names.
std::span<const Property> longhands_named(std::string_view name);

/// The same for a style, in which a flow-relative name stands for physical longhands.
std::vector<Property> longhands_named(std::string_view name, const ComputedStyle& style);

/// For `@supports`.
bool is_supported(const css::Declaration& declaration);

}  // namespace panto::style
