#include "css/selector_parser.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "css/attribute_selector.hpp"
#include "css/cursor.hpp"
#include "css/nth.hpp"
#include "css/pseudo_class.hpp"
#include "css/syntax.hpp"
#include "css/tokenizer.hpp"

namespace panto::css {
namespace {

using PartKind = SimpleSelector::Kind;

constexpr Specificity id_specificity{.ids = 1};
constexpr Specificity class_specificity{.classes = 1};
constexpr Specificity type_specificity{.types = 1};

Specificity highest_specificity(const SelectorList& list) {
  return list.empty() ? Specificity()
                      : std::ranges::max_element(list, {}, &Selector::specificity)->specificity;
}

void append_part(Selector& selector, SimpleSelector part, Specificity specificity = {}) {
  selector.compounds.back().parts.push_back(std::move(part));
  selector.specificity = selector.specificity + specificity;
}

std::optional<Combinator> take_combinator(Cursor& cursor) {
  if (cursor.take_delim('>')) {
    return Combinator::child;
  }
  if (cursor.take_delim('+')) {
    return Combinator::next_sibling;
  }
  return cursor.take_delim('~') ? std::optional(Combinator::later_sibling) : std::nullopt;
}

/// `:lang()` with several ranges is any of them alone.
bool parse_language_ranges(Cursor arguments, Selector& selector) {
  SelectorList ranges;
  do {
    const Token* const range = arguments.take_ident_or_string();
    if (range == nullptr) {
      return false;
    }
    Selector& alone = ranges.emplace_back(Selector{.compounds = {{}}});
    append_part(alone, {.kind = PartKind::language, .name = range->text});
    alone.keys = find_keys(alone.compounds);
  } while (arguments.take_comma());
  const auto list = std::make_shared<const SelectorList>(std::move(ranges));
  append_part(selector, {.kind = PartKind::any_of, .arguments = list}, class_specificity);
  return arguments.at_end();
}

bool parse_direction(Cursor arguments, Selector& selector) {
  const Token& direction = arguments.take();
  append_part(selector, {.kind = PartKind::direction, .name = direction.text}, class_specificity);
  return direction.is(TokenType::ident) && arguments.at_end();
}

bool parse_plain_pseudo_class(std::string_view name, Selector& selector) {
  const std::vector<SimpleSelector> parts = expand_pseudo_class(name);
  for (const SimpleSelector& part : parts) {
    append_part(selector, part);
  }
  selector.specificity = selector.specificity + class_specificity;
  return !parts.empty();
}

void append_pseudo_element(std::string_view name, Selector& selector) {
  if (const std::optional<PseudoElement> found =
          find_pseudo_element(name, selector.pseudo_element)) {
    selector.pseudo_element = *found;
  } else {
    append_part(selector, {.kind = PartKind::never});
  }
  selector.specificity = selector.specificity + type_specificity;
}

class SelectorParser {
 public:
  /// Where a list stands, which decides what it may hold.
  enum class ListContext : std::uint8_t {
    rule,
    scope_boundary,
    argument,
    forgiving_argument,
    has_argument
  };

  SelectorParser(const Namespaces& namespaces, std::shared_ptr<const SelectorList> enclosing)
      : namespaces_(namespaces), enclosing_(std::move(enclosing)) {}

  std::shared_ptr<const SelectorList> parse_list(Cursor cursor, ListContext context) {
    require_stack_room(cursor.peek().position);
    SelectorList list;
    const bool is_valid = for_each_comma_separated(cursor, [&](TokenSpan tokens) {
      std::optional<Selector> selector = parse_complex(tokens, context);
      if (selector) {
        list.push_back(std::move(*selector));
      }
      has_forgiven_ = has_forgiven_ || !selector;
      return selector || context == ListContext::forgiving_argument;
    });
    return is_valid ? std::make_shared<const SelectorList>(std::move(list)) : nullptr;
  }

  bool has_forgiven() const { return has_forgiven_; }

 private:
  std::optional<Selector> parse_complex(TokenSpan tokens, ListContext context) {
    Selector selector{.tokens = tokens};
    Cursor cursor(tokens);
    std::optional<Combinator> combinator = take_combinator(cursor);
    if (context <= ListContext::scope_boundary && enclosing_ != nullptr) {
      if (combinator || !mentions_enclosing(tokens)) {
        selector.compounds.emplace_back();
        append_enclosing(selector);
      }
    } else if (combinator && context != ListContext::has_argument) {
      return std::nullopt;
    }
    do {
      selector.compounds.push_back({.combinator = combinator.value_or(Combinator::descendant)});
      if (selector.pseudo_element != PseudoElement::none ||
          !parse_compound(cursor, selector, context)) {
        return std::nullopt;
      }
      combinator = take_combinator(cursor);
    } while (combinator || !cursor.at_end());
    selector.keys = find_keys(selector.compounds);
    return selector;
  }

  bool mentions_enclosing(TokenSpan tokens) const {
    const auto is_ampersand = [](const Token& token) { return token.is_delim('&'); };
    const auto is_scope = [](const Token& colon, const Token& name) {
      return colon.is(TokenType::colon) && name.is_ident("scope");
    };
    return std::ranges::any_of(tokens, is_ampersand) ||
           (enclosing_ == scoping_root() &&
            std::ranges::adjacent_find(tokens, is_scope) != tokens.end());
  }

  bool parse_compound(Cursor& cursor, Selector& selector, ListContext context) {
    const std::optional<QualifiedName> type = take_qualified_name(cursor);
    if (type && !append_type(*type, selector)) {
      return false;
    }
    bool is_empty = !type;
    for (; !ends_compound(cursor) && (is_empty || !cursor.follows_whitespace()); is_empty = false) {
      if (!parse_subclass(cursor, selector, context)) {
        return false;
      }
    }
    // Section 4.2: the default namespace spares the subject of an argument that names no type.
    if (!type && (context <= ListContext::scope_boundary || !cursor.at_end())) {
      append_namespace(namespaces_.default_uri, selector);
    }
    return !is_empty;
  }

  static bool ends_compound(Cursor cursor) { return cursor.at_end() || take_combinator(cursor); }

  static void append_namespace(std::optional<std::string_view> space, Selector& selector) {
    if (space) {
      append_part(selector, {.kind = PartKind::in_namespace, .space = space});
    }
  }

  bool append_type(QualifiedName type, Selector& selector) const {
    if (type.name->is(TokenType::ident)) {
      append_part(selector, {.kind = PartKind::type, .name = type.name->text}, type_specificity);
    }
    std::optional<std::string_view> space = namespaces_.default_uri;
    const bool is_declared = resolve_prefix(type, namespaces_, space);
    append_namespace(space, selector);
    return is_declared;
  }

  void append_enclosing(Selector& selector) {
    if (enclosing_ == nullptr || enclosing_ == scoping_root()) {
      append_part(selector, {.kind = PartKind::scope});
      return;
    }
    if (!enclosing_specificity_) {
      enclosing_specificity_ = highest_specificity(*enclosing_);
    }
    append_part(selector, {.kind = PartKind::any_of, .arguments = enclosing_},
                *enclosing_specificity_);
  }

  bool parse_subclass(Cursor& cursor, Selector& selector, ListContext context) {
    if (selector.pseudo_element != PseudoElement::none && !cursor.peek().is(TokenType::colon)) {
      return false;
    }
    if (const std::optional<Cursor> inside = cursor.take_block(TokenType::brackets)) {
      const std::optional<SimpleSelector> part = parse_attribute_selector(*inside, namespaces_);
      if (part) {
        append_part(selector, *part, class_specificity);
      }
      return part.has_value();
    }
    const Token& token = cursor.take();
    if (token.is(TokenType::hash)) {
      append_part(selector, {.kind = PartKind::id, .name = token.text}, id_specificity);
      return token.is_identifier;
    }
    if (token.is_delim('&')) {
      append_enclosing(selector);
      return true;
    }
    if (cursor.follows_whitespace()) {
      return false;
    }
    if (token.is_delim('.')) {
      const Token& name = cursor.take();
      append_part(selector, {.kind = PartKind::class_name, .name = name.text}, class_specificity);
      return name.is(TokenType::ident);
    }
    return token.is(TokenType::colon) && parse_pseudo(cursor, selector, context);
  }

  bool parse_pseudo(Cursor& cursor, Selector& selector, ListContext context) {
    const bool has_two_colons = cursor.take(TokenType::colon) != nullptr;
    if (cursor.follows_whitespace()) {
      return false;
    }
    const Cursor arguments = cursor.contents();
    const Token& token = cursor.take();
    if (!token.is(TokenType::ident) && !token.is(TokenType::function)) {
      return false;
    }
    const std::string name = to_lower(token.text);
    if (has_two_colons || allows_one_colon(name)) {
      append_pseudo_element(name, selector);
      return context == ListContext::rule && is_valid_pseudo_element(name);
    }
    // Within `:has()` every link is unvisited (Selectors 4, section 8.2).
    if (is_within_has_ && (token.is_ident("link") || token.is_ident("visited"))) {
      append_part(selector, {.kind = name == "link" ? PartKind::any_link : PartKind::never},
                  class_specificity);
      return true;
    }
    return token.is(TokenType::ident) ? parse_plain_pseudo_class(name, selector)
                                      : parse_pseudo_function(name, arguments, selector);
  }

  bool parse_pseudo_function(std::string_view name, Cursor arguments, Selector& selector) {
    if (name == "is") {
      return append_list(PartKind::any_of, arguments, ListContext::forgiving_argument, selector);
    }
    if (name == "-webkit-any") {
      const std::shared_ptr<const SelectorList> list = parse_list(arguments, ListContext::argument);
      append_part(selector, {.kind = PartKind::any_of, .arguments = list}, class_specificity);
      return list != nullptr;
    }
    if (name == "where") {
      append_part(selector, {.kind = PartKind::any_of,
                             .arguments = parse_list(arguments, ListContext::forgiving_argument)});
      return true;
    }
    if (name == "not") {
      return append_list(PartKind::none_of, arguments, ListContext::argument, selector);
    }
    if (name == "has") {
      return parse_has(arguments, selector);
    }
    if (name == "lang") {
      return parse_language_ranges(arguments, selector);
    }
    if (name == "dir") {
      return parse_direction(arguments, selector);
    }
    if (const std::optional<PartKind> kind = find_nth_pseudo_class(name)) {
      return parse_nth_arguments(*kind, arguments, selector);
    }
    append_part(selector, {.kind = PartKind::never}, class_specificity);
    return is_interactive_function(name);
  }

  bool append_list(PartKind kind, Cursor arguments, ListContext context, Selector& selector) {
    const std::shared_ptr<const SelectorList> list = parse_list(arguments, context);
    if (list != nullptr) {
      append_part(selector, {.kind = kind, .arguments = list}, highest_specificity(*list));
    }
    return list != nullptr;
  }

  bool parse_has(Cursor arguments, Selector& selector) {
    if (std::exchange(is_within_has_, true)) {
      return false;
    }
    const bool is_valid =
        append_list(PartKind::has, arguments, ListContext::has_argument, selector);
    is_within_has_ = false;
    return is_valid;
  }

  bool parse_nth_arguments(PartKind kind, Cursor arguments, Selector& selector) {
    const std::optional<Nth> nth = take_nth(arguments);
    if (!nth) {
      return false;
    }
    if (arguments.at_end()) {
      append_part(selector, {.kind = kind});
    } else if ((kind != PartKind::nth_child && kind != PartKind::nth_last_child) ||
               !arguments.take_ident("of") ||
               !append_list(kind, arguments, ListContext::argument, selector)) {
      return false;
    }
    selector.compounds.back().parts.back().nth = *nth;
    selector.specificity = selector.specificity + class_specificity;
    return true;
  }

  const Namespaces& namespaces_;
  std::shared_ptr<const SelectorList> enclosing_;
  std::optional<Specificity> enclosing_specificity_;
  bool is_within_has_ = false;
  bool has_forgiven_ = false;
};

}  // namespace

std::shared_ptr<const SelectorList> parse_selectors(
    TokenSpan tokens, const Namespaces& namespaces,
    const std::shared_ptr<const SelectorList>& enclosing) {
  return SelectorParser(namespaces, enclosing)
      .parse_list(Cursor(tokens), SelectorParser::ListContext::rule);
}

std::shared_ptr<const SelectorList> parse_scope_boundary(
    TokenSpan tokens, const Namespaces& namespaces,
    const std::shared_ptr<const SelectorList>& enclosing) {
  return SelectorParser(namespaces, enclosing)
      .parse_list(Cursor(tokens), SelectorParser::ListContext::scope_boundary);
}

const std::shared_ptr<const SelectorList>& scoping_root() {
  static const TokenList text(":where(:scope)");
  static const std::shared_ptr<const SelectorList> list = parse_selectors(text.tokens());
  return list;
}

bool is_supported_selector(TokenSpan tokens, const Namespaces& namespaces) {
  // Browsers accept any "::-webkit-" name in a rule, but claim to support only those they know.
  const auto is_unknown_element = [](const Token& colon, const Token& token) {
    const std::string name = to_lower(token.text);
    return colon.is(TokenType::colon) && token.is(TokenType::ident) &&
           name.starts_with("-webkit-") && !name.starts_with("-webkit-scrollbar") &&
           expand_pseudo_class(name).empty() && !find_pseudo_element(name, PseudoElement::none);
  };
  SelectorParser parser(namespaces, nullptr);
  const auto list = parser.parse_list(Cursor(tokens), SelectorParser::ListContext::rule);
  return list != nullptr && list->size() == 1 && !parser.has_forgiven() &&
         std::ranges::adjacent_find(tokens, is_unknown_element) == tokens.end();
}

}  // namespace panto::css
