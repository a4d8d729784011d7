#include "style/cascade.hpp"

#include <utility>

#include "style/active_rules.hpp"
#include "style/rule_set.hpp"
#include "style/unused_rules.hpp"

namespace panto::style {

Cascade::Cascade(const dom::Document& document, Environment environment, const ResourceGate& gate,
                 Task& task)
    : document_(&document),
      environment_(std::move(environment)),
      rules_(std::make_shared<const RuleSet>(
          load_sheets(document, environment_.user_sheet, gate, task), task)),
      active_rules_(std::make_shared<const ActiveRules>(rules_->rules(), environment_)) {
  warn_of_unsupported_declarations(*rules_, document, task);
}

Cascade Cascade::in_environment(Environment environment) const {
  Cascade other = *this;
  other.environment_ = std::move(environment);
  other.environment_.user_sheet = environment_.user_sheet;
  other.active_rules_ = std::make_shared<const ActiveRules>(rules_->rules(), other.environment_);
  return other;
}

Cascade Cascade::for_clone(const dom::Document& clone) const {
  Cascade other = *this;
  other.document_ = &clone;
  return other;
}

std::span<const css::FontFaceRule* const> Cascade::font_faces() const {
  return active_rules_->font_faces;
}

}  // namespace panto::style
