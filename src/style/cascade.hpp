// The style rules that hold for one document in one environment.
#pragma once

#include <memory>
#include <span>

#include "base/resource_gate.hpp"
#include "base/task.hpp"
#include "css/declaration.hpp"
#include "dom/document.hpp"
#include "style/environment.hpp"

namespace panto::style {

struct ActiveRules;
class RuleSet;

/// Immutable, so any number of threads may use it; each computes styles with its own `Resolver`.
/// Copies are cheap. The document must outlive them.
class Cascade {
 public:
  /// Loads and parses every style sheet, and warns of what is wrong in them.
  Cascade(const dom::Document& document, Environment environment, const ResourceGate& gate,
          Task& task);

  /// The same sheets, the user's included, in another environment. Nothing is read or parsed again.
  Cascade in_environment(Environment environment) const;
  /// The same sheets for a clone of the document, in which no `style` or `link` element was edited.
  Cascade for_clone(const dom::Document& clone) const;

  const dom::Document& document() const { return *document_; }
  const Environment& environment() const { return environment_; }
  /// Those whose conditions hold, in cascade order. They live as long as any copy of the cascade.
  std::span<const css::FontFaceRule* const> font_faces() const;

  const RuleSet& rules() const { return *rules_; }
  const ActiveRules& active_rules() const { return *active_rules_; }

 private:
  const dom::Document* document_;
  Environment environment_;
  std::shared_ptr<const RuleSet> rules_;
  std::shared_ptr<const ActiveRules> active_rules_;
};

}  // namespace panto::style
