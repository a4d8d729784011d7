#include "css/sheet_loader.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "base/url.hpp"
#include "css/descriptor_rules.hpp"
#include "css/function_rule.hpp"
#include "css/selector_parser.hpp"
#include "css/sheet_encoding.hpp"
#include "css/substitution_syntax.hpp"
#include "css/syntax.hpp"
#include "css/wide_keyword.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";
constexpr std::string_view at_rules_without_effect =
    "charset page position-try view-transition viewport";

/// A string or a URL in either form.
std::optional<std::string_view> take_address(Cursor& cursor) {
  Cursor inside = cursor.contents();
  const Token& token = cursor.take();
  if (token.is(TokenType::string) || token.is(TokenType::url)) {
    return token.text;
  }
  const Token* const quoted = token.is_function("url") ? inside.take(TokenType::string) : nullptr;
  return quoted != nullptr && inside.at_end() ? std::optional(quoted->text) : std::nullopt;
}

/// Identifiers joined by dots.
bool is_layer_name(TokenSpan name) {
  for (std::size_t i = 0; i < name.size(); ++i) {
    const Token& token = name[i];
    if (i % 2 == 0 ? !token.is(TokenType::ident) || find_wide_keyword(token.text)
                   : !token.is_delim('.')) {
      return false;
    }
  }
  return name.size() % 2 == 1;
}

bool is_valid_in_function(const Declaration& declaration) {
  return (is_custom_property(declaration.name) ||
          equals_ignoring_case(declaration.name, "result")) &&
         !declaration.is_important && is_valid_unparsed_value(declaration.value);
}

template <class Rule>
bool append_if_valid(std::vector<Rule>& rules, std::optional<Rule> rule) {
  if (rule) {
    rules.push_back(std::move(*rule));
  }
  return rule.has_value();
}

template <class Rule>
bool place_if_valid(std::vector<Rules::Placed<Rule>>& rules, std::optional<Rule> rule,
                    RuleContext context) {
  if (rule) {
    rules.push_back({std::move(*rule), context});
  }
  return rule.has_value();
}

}  // namespace

/// One sheet. Each `parse_` function says whether its rule was valid.
class SheetLoader::SheetParser {
 public:
  /// What the items of one block have around them.
  struct EnclosingRules {
    RuleContext context;
    /// What `&` stands for; null outside any style rule or `@scope`.
    std::shared_ptr<const SelectorList> selectors;
    bool is_in_style_rule = false;
  };

  explicit SheetParser(SheetLoader& loader)
      : loader_(loader), rules_(loader.rules_), task_(loader.task_) {}

  void parse_sheet(TokenSpan tokens, RuleContext context) {
    parse_items(tokens, Contents::sheet, {context, nullptr});
    if (!namespaces_.uri_by_prefix.empty()) {
      rules_.namespaces[tokens.data()] = {tokens, namespaces_};
    }
  }

 private:
  /// `@import` may only come first, and `@namespace` only next.
  enum class AllowedRules : std::uint8_t { imports, namespaces, body };

  void parse_items(TokenSpan tokens, Contents contents, const EnclosingRules& enclosing) {
    task_.checkpoint();
    bool follows_declaration = false;
    ItemReader reader(tokens, contents);
    while (const std::optional<BlockItem> item = reader.next()) {
      const auto* const declaration = std::get_if<Declaration>(&*item);
      if (declaration != nullptr) {
        // Declarations after a nested rule come after it in the cascade too.
        if (!follows_declaration) {
          rules_.styles.push_back({enclosing.selectors, {}, enclosing.context});
        }
        rules_.styles.back().declarations.push_back(*declaration);
      } else if (!parse_rule(*item, enclosing)) {
        warn_of_stray_item(*item, task_);
      }
      follows_declaration = declaration != nullptr;
    }
  }

  bool parse_rule(const BlockItem& item, const EnclosingRules& enclosing) {
    if (const auto* const rule = std::get_if<AtRule>(&item)) {
      return parse_at_rule(*rule, enclosing);
    }
    const auto* const rule = std::get_if<QualifiedRule>(&item);
    if (rule == nullptr) {
      return false;
    }
    const EnclosingRules inner{
        enclosing.context, parse_selectors(rule->prelude, namespaces_, enclosing.selectors), true};
    return inner.selectors != nullptr && parse_group(rule->block, inner);
  }

  bool parse_group(std::optional<TokenSpan> block, const EnclosingRules& enclosing) {
    if (!block) {
      return false;
    }
    require_stack_room();
    allowed_ = AllowedRules::body;
    parse_items(*block, enclosing.selectors != nullptr ? Contents::block : Contents::rules,
                enclosing);
    return true;
  }

  bool parse_at_rule(const AtRule& rule, EnclosingRules enclosing) {
    const std::string name = to_lower(rule.name);
    if (is_conditional(rule)) {
      return parse_group(enter_condition(rule, enclosing.context), enclosing);
    }
    if (name == "scope") {
      return parse_scope(rule, enclosing);
    }
    if (name == "layer") {
      return parse_layer(rule, enclosing);
    }
    if (name == "starting-style") {
      enclosing.context.is_starting_style = true;
      return rule.prelude.empty() && parse_group(rule.block, enclosing);
    }
    if (name == "import" || name == "namespace") {
      return !rule.block && (name == "import" ? parse_import(rule, enclosing.context)
                                              : parse_namespace(Cursor(rule.prelude)));
    }
    if (!enclosing.is_in_style_rule && parse_definition(name, rule, enclosing.context)) {
      allowed_ = AllowedRules::body;
      return true;
    }
    return has_vendor_prefix(name) || contains_word(at_rules_without_effect, name);
  }

  bool parse_definition(std::string_view name, const AtRule& rule, RuleContext context) {
    if (name == "keyframes" || name == "-webkit-keyframes") {
      return append_if_valid(rules_.keyframes, parse_keyframes(rule, context, task_));
    }
    if (name == "function") {
      return append_if_valid(rules_.functions, parse_function(rule, context));
    }
    if (name == "property") {
      return append_if_valid(rules_.properties, parse_property_rule(rule, context, task_));
    }
    if (name == "counter-style") {
      return place_if_valid(rules_.counter_styles, parse_counter_style(rule, task_), context);
    }
    if (name == "font-feature-values") {
      return place_if_valid(rules_.font_feature_values, parse_font_feature_values(rule, task_),
                            context);
    }
    if (name == "font-palette-values") {
      return place_if_valid(rules_.font_palette_values, parse_font_palette_values(rule, task_),
                            context);
    }
    return name == "font-face" &&
           place_if_valid(rules_.font_faces, parse_font_face(rule, task_), context);
  }

  static bool is_conditional(const AtRule& rule) {
    return contains_word("media supports container", to_lower(rule.name));
  }

  /// Adds the condition to `context`, and gives what counts of the block; nothing if it is invalid.
  std::optional<TokenSpan> enter_condition(const AtRule& rule, RuleContext& context) {
    if (!rule.block) {
      return std::nullopt;
    }
    if (equals_ignoring_case(rule.name, "media")) {
      context = loader_.under_media(rule.prelude, context);
      return rule.block;
    }
    if (equals_ignoring_case(rule.name, "supports")) {
      const std::optional<bool> holds =
          evaluate_supports(Cursor(rule.prelude), namespaces_, loader_.is_supported_);
      return holds ? std::optional(*holds ? *rule.block : TokenSpan()) : std::nullopt;
    }
    ContainerRule container{parse_container_conditions(rule.prelude), context.container};
    if (container.conditions.empty()) {
      return std::nullopt;
    }
    context.container = static_cast<ContainerId>(rules_.containers.size());
    rules_.containers.push_back(std::move(container));
    return rule.block;
  }

  bool parse_scope(const AtRule& rule, EnclosingRules enclosing) {
    ScopeRule scope{.implicit_root = loader_.implicit_root_, .outer = enclosing.context.scope};
    Cursor cursor(rule.prelude);
    if (const std::optional<Cursor> roots = cursor.take_block(TokenType::parentheses)) {
      scope.roots = parse_scope_boundary(roots->rest(), namespaces_, enclosing.selectors);
      if (scope.roots == nullptr) {
        return false;
      }
    }
    if (cursor.take_ident("to")) {
      const Cursor limits = cursor.take_block(TokenType::parentheses).value_or(Cursor());
      scope.limits = parse_scope_boundary(limits.rest(), namespaces_, scoping_root());
      if (scope.limits == nullptr) {
        return false;
      }
    }
    enclosing.context.scope = static_cast<ScopeId>(rules_.scopes.size());
    enclosing.selectors = scoping_root();
    rules_.scopes.push_back(std::move(scope));
    return cursor.at_end() && parse_group(rule.block, enclosing);
  }

  std::optional<FunctionRule> parse_function(const AtRule& rule, RuleContext context) {
    std::optional<FunctionRule> function = parse_function_header(rule.prelude);
    if (!function || !rule.block) {
      return std::nullopt;
    }
    function->context = context;
    parse_function_body(*rule.block, {}, *function);
    return function;
  }

  void parse_function_body(TokenSpan block, RuleContext context, FunctionRule& function) {
    require_stack_room();
    ItemReader reader(block, Contents::block);
    while (const std::optional<BlockItem> item = reader.next()) {
      const auto* const group = std::get_if<AtRule>(&*item);
      const auto* const declaration = std::get_if<Declaration>(&*item);
      RuleContext inner = context;
      if (const std::optional<TokenSpan> contents = group != nullptr && is_conditional(*group)
                                                        ? enter_condition(*group, inner)
                                                        : std::nullopt) {
        parse_function_body(*contents, inner, function);
      } else if (declaration == nullptr) {
        warn_of_stray_item(*item, task_);
      } else if (is_valid_in_function(*declaration)) {
        function.body.push_back({declaration->name, declaration->value, context});
      } else {
        task_.warn(Code::invalid_value, declaration->position,
                   concat("this declaration of ", quote(declaration->name),
                          " is not valid in @function; ignored"));
      }
    }
  }

  bool parse_layer(const AtRule& rule, EnclosingRules enclosing) {
    if (rule.block) {
      if (!rule.prelude.empty() && !is_layer_name(rule.prelude)) {
        return false;
      }
      enclosing.context.layer = mention_layer(rule.prelude, enclosing.context);
      return parse_group(rule.block, enclosing);
    }
    const Cursor names(rule.prelude);
    return for_each_comma_separated(names, is_layer_name) &&
           for_each_comma_separated(names, [&](TokenSpan name) {
             mention_layer(name, enclosing.context);
             return true;
           });
  }

  LayerId mention_layer(TokenSpan name, RuleContext context) {
    LayerId layer = name.empty() ? rules_.layers.find_or_add(context.layer, {}) : context.layer;
    for (std::size_t i = 0; i < name.size(); i += 2) {
      layer = rules_.layers.find_or_add(layer, name[i].text);
    }
    rules_.layer_mentions.push_back({layer, context.condition});
    return layer;
  }

  bool parse_import(const AtRule& rule, RuleContext context) {
    Cursor cursor(rule.prelude);
    const std::optional<std::string_view> url = take_address(cursor);
    if (!url || allowed_ != AllowedRules::imports) {
      return false;
    }
    std::optional<TokenSpan> layer;
    if (std::optional<Cursor> name = cursor.take_function("layer")) {
      layer = name->take_until(TokenType::end);
      if (!is_layer_name(*layer)) {
        return false;
      }
    } else if (cursor.take_ident("layer")) {
      layer = TokenSpan();
    }
    if (const std::optional<Cursor> condition = cursor.take_function("supports");
        condition && !evaluate_supports_function(*condition, namespaces_, loader_.is_supported_)) {
      return true;
    }
    context = loader_.under_media(cursor.rest(), context);
    if (layer) {
      context.layer = mention_layer(*layer, context);
    }
    loader_.add_url(*url, rule.position, context);
    return true;
  }

  bool parse_namespace(Cursor cursor) {
    const Token* const prefix = cursor.take(TokenType::ident);
    const std::optional<std::string_view> uri = take_address(cursor);
    if (!uri || !cursor.at_end() || allowed_ == AllowedRules::body) {
      return false;
    }
    allowed_ = AllowedRules::namespaces;
    if (prefix != nullptr) {
      namespaces_.uri_by_prefix[prefix->text] = *uri;
    } else {
      namespaces_.default_uri = uri;
    }
    return true;
  }

  SheetLoader& loader_;
  Rules& rules_;
  Task& task_;
  Namespaces namespaces_;
  AllowedRules allowed_ = AllowedRules::imports;
};

SheetLoader::SheetLoader(Rules& rules, DeclarationTest is_supported, const ResourceGate& gate,
                         Task& task)
    : rules_(rules), is_supported_(std::move(is_supported)), gate_(gate), task_(task) {}

void SheetLoader::add_text(std::string_view text, Position start, RuleContext context) {
  SheetParser(*this).parse_sheet(tokenize(text, start), context);
}

void SheetLoader::add_source(std::shared_ptr<const Source> source, RuleContext context) {
  const Source& kept = *rules_.sources.emplace_back(in_utf8(std::move(source), task_));
  const std::size_t skipped = kept.text().starts_with(byte_order_mark) ? byte_order_mark.size() : 0;
  add_text(kept.text().substr(skipped), Position{&kept} + skipped, context);
}

void SheetLoader::add_url(std::string_view url, Position where, RuleContext context) {
  const NestingGuard guard(depth_, task_, where);
  std::optional<Resource> resource = gate_.fetch(split_url(url).resource, where, task_);
  if (!resource) {
    return;
  }
  if (!resource->location.empty() &&
      std::ranges::find(importers_, resource->location) != importers_.end()) {
    task_.warn(Code::reference_cycle, where, concat(quote(url), " imports itself; ignored"));
    return;
  }
  // All are kept at once, so together they count as one input.
  task_.spend(Limit::input_bytes, resource->bytes.size(), where);
  importers_.push_back(resource->location);
  add_source(std::make_shared<const Source>(std::move(resource->name), std::move(resource->bytes),
                                            std::move(resource->location)),
             context);
  importers_.pop_back();
}

RuleContext SheetLoader::under_media(TokenSpan queries, RuleContext context) {
  if (!Cursor(queries).at_end()) {
    rules_.conditions.push_back({queries, context.condition});
    context.condition = static_cast<ConditionId>(rules_.conditions.size() - 1);
  }
  return context;
}

TokenSpan SheetLoader::tokenize(std::string_view text, Position start) {
  const TokenSpan tokens = rules_.token_lists.emplace_back(text, start, task_).tokens();
  task_.spend(Limit::css_tokens, tokens.size(), start);
  return tokens;
}

}  // namespace panto::css
