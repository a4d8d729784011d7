// Why an element has the values that it has.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "css/specificity.hpp"
#include "style/cascade.hpp"
#include "style/origin.hpp"
#include "style/properties/computed_style.hpp"

namespace panto::style {

enum class Verdict : std::uint8_t {
  wins,
  /// It wins, but its value is invalid once `var()` and its kin are replaced, so it acts as
  /// `unset`.
  invalid_after_substitution,
  /// It is a reverting keyword, which passes the choice to an earlier declaration.
  reverts,
  /// A reverting keyword passed over it.
  reverted,
  invalid,
  /// An `@media` condition around it does not hold.
  condition_fails,
  /// Nor does an `@container` condition.
  container_query_fails,
  // The first step of the cascade at which the winner beats it.
  loses_on_importance,
  loses_on_origin,
  loses_to_style_attribute,
  loses_on_layer,
  loses_on_specificity,
  loses_on_proximity,
  loses_on_order,
};

/// Such as "loses: the winner has a more specific selector".
std::string_view describe(Verdict verdict);
/// Such as "presentation attribute".
std::string_view describe(DeclarationOrigin origin);

struct ExplainedDeclaration {
  /// As written, so the name may be that of a shorthand.
  std::string name;
  std::string value;
  bool is_important = false;
  DeclarationOrigin origin = DeclarationOrigin::author;
  /// Empty for an attribute.
  std::string selector;
  css::Specificity specificity;
  /// Such as "base.icons"; empty outside any layer.
  std::string layer;
  /// Nowhere for the user-agent sheet.
  Position position;
  Verdict verdict = Verdict::wins;
};

struct ExplainedProperty {
  /// Of a longhand or custom property.
  std::string name;
  /// The computed value before any animation, serialised.
  std::string value;
  /// Strongest first, then those that took no part.
  std::vector<ExplainedDeclaration> declarations;
  /// For an inherited value, the ancestor that declares it, and the declaration that won there.
  const dom::Element* inherited_from = nullptr;
  std::optional<ExplainedDeclaration> inherited_declaration;
};

/// Of a longhand or a custom property, which is empty where it has no value. Nothing for other
/// names. What made the style must still live.
std::optional<std::string> computed_text(const ComputedStyle& style, std::string_view name);

/// One property, or each longhand of a shorthand. With an empty name: each property that is
/// declared for the element or inherited from a declaration. Fails with `invalid_argument` for an
/// unknown name. `laid_out` is the element's style from a layout, which knows the sizes of its
/// containers.
std::vector<ExplainedProperty> explain(const Cascade& cascade, const dom::Element& element,
                                       std::string_view property, Task& task,
                                       const ComputedStyle& laid_out = {});

}  // namespace panto::style
