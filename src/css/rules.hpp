// The rules of a document's style sheets, with imports, nesting and groups flattened out.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/source.hpp"
#include "css/container_query.hpp"
#include "css/counter_style_rule.hpp"
#include "css/declaration.hpp"
#include "css/font_value_rules.hpp"
#include "css/layers.hpp"
#include "css/selector_parser.hpp"
#include "css/tokenizer.hpp"

namespace panto::css {

/// From the weakest to the strongest, for declarations that are not important.
enum class SheetOrigin : std::uint8_t { user_agent, user, author };

/// An index into `Rules::conditions`. The first always holds.
using ConditionId = std::uint32_t;

/// A media query list, which counts only if the one around it holds too.
struct MediaCondition {
  TokenSpan queries;
  ConditionId outer = 0;
};

/// An index into `Rules::containers`. The first stands for none.
using ContainerId = std::uint32_t;

/// The prelude of an `@container`, which counts only if the one around it holds too.
struct ContainerRule {
  /// One that holds is enough.
  std::vector<ContainerCondition> conditions;
  ContainerId outer = 0;
};

/// An index into `Rules::scopes`. The first stands for none.
using ScopeId = std::uint32_t;

/// The prelude of an `@scope` (CSS Cascading and Inheritance Level 6, section 2.5).
struct ScopeRule {
  /// Null where the root is that of the sheet.
  std::shared_ptr<const SelectorList> roots;
  /// May be null.
  std::shared_ptr<const SelectorList> limits;
  /// See `SheetLoader::set_implicit_root`.
  std::uint32_t implicit_root = 0;
  ScopeId outer = 0;
};

/// What a rule takes from the sheets and groups around it.
struct RuleContext {
  SheetOrigin origin = SheetOrigin::author;
  bool is_starting_style = false;
  ConditionId condition = 0;
  LayerId layer = no_layer;
  ContainerId container = 0;
  ScopeId scope = 0;
};

struct StyleRule {
  std::shared_ptr<const SelectorList> selectors;
  std::vector<Declaration> declarations;
  RuleContext context;
};

struct KeyframeRule {
  /// From 0 to 1.
  std::vector<double> offsets;
  std::vector<Declaration> declarations;
};

struct KeyframesRule {
  std::string_view name;
  std::vector<KeyframeRule> keyframes;
  RuleContext context;
};

/// `@property` (CSS Properties and Values API Level 1).
struct PropertyRule {
  std::string_view name;
  std::string_view syntax;
  bool inherits = true;
  std::optional<TokenSpan> initial_value;
  RuleContext context;
  Position position;
};

/// `@function` (CSS Functions and Mixins Level 1).
struct FunctionRule {
  struct Parameter {
    std::string_view name;
    std::string syntax;
    std::optional<TokenSpan> default_value;
  };
  /// Of a local, or of `result`.
  struct BodyDeclaration {
    std::string_view name;
    TokenSpan value;
    RuleContext context;
  };

  std::string_view name;
  std::vector<Parameter> parameters;
  std::string result_syntax = "*";
  std::vector<BodyDeclaration> body;
  RuleContext context;
};

/// Each list is in order of appearance.
struct Rules {
  template <class Rule>
  struct Placed {
    Rule rule;
    RuleContext context;
  };
  /// The first mention whose condition holds gives a layer its place.
  struct LayerMention {
    LayerId layer = no_layer;
    ConditionId condition = 0;
  };
  struct SheetNamespaces {
    TokenSpan sheet;
    Namespaces namespaces;
  };

  /// Those of the sheet in which the token stands.
  const Namespaces& namespaces_at(const Token& token) const;

  std::vector<StyleRule> styles;
  std::vector<KeyframesRule> keyframes;
  std::vector<Placed<FontFaceRule>> font_faces;
  std::vector<Placed<CounterStyleRule>> counter_styles;
  std::vector<Placed<FontFeatureValuesRule>> font_feature_values;
  std::vector<Placed<FontPaletteValuesRule>> font_palette_values;
  std::vector<PropertyRule> properties;
  std::vector<MediaCondition> conditions{MediaCondition()};
  std::vector<FunctionRule> functions;
  std::vector<ContainerRule> containers{ContainerRule()};
  std::vector<ScopeRule> scopes{ScopeRule()};
  /// Of the sheets that declare prefixes, by the address of their first token.
  std::map<const Token*, SheetNamespaces> namespaces;
  Layers layers;
  std::vector<LayerMention> layer_mentions;

  // What all of the above are views of.
  std::vector<std::shared_ptr<const Source>> sources;
  std::vector<TokenList> token_lists;
};

}  // namespace panto::css
