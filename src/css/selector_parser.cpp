#include "css/selector_parser.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "css/cursor.hpp"
#include "css/nth.hpp"
#include "css/syntax.hpp"
#include "css/tokenizer.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

using PartKind = SimpleSelector::Kind;

constexpr Specificity id_specificity{.ids = 1};
constexpr Specificity class_specificity{.classes = 1};
constexpr Specificity type_specificity{.types = 1};

// Valid, so that they do not spoil a list, but never true of a picture.
constexpr std::string_view interactive_states =
    "active active-view-transition autofill focus focus-visible focus-within fullscreen future "
    "has-slotted host hover modal past picture-in-picture popover-open target-current "
    "user-invalid user-valid -webkit-autofill -webkit-full-screen";
constexpr std::string_view interactive_functions =
    "active-view-transition-type host host-context state";
constexpr std::string_view one_colon_pseudo_elements = "after before first-letter first-line";
constexpr std::string_view other_pseudo_elements =
    "backdrop checkmark column cue details-content file-selector-button grammar-error highlight "
    "marker part picker picker-icon placeholder scroll-button scroll-marker scroll-marker-group "
    "search-text selection slotted spelling-error target-text view-transition "
    "view-transition-group view-transition-image-pair view-transition-new view-transition-old";

struct PseudoClassRow {
  std::string_view name;
  PartKind kind;
  std::optional<PartKind> second_kind;
};

// The default An+B is 1, which turns the "nth" kinds into "first" and "last".
constexpr std::array<PseudoClassRow, 14> plain_pseudo_classes{{
    {"root", PartKind::root},
    {"scope", PartKind::scope},
    {"empty", PartKind::empty},
    {"link", PartKind::link},
    {"visited", PartKind::visited},
    {"any-link", PartKind::any_link},
    {"-webkit-any-link", PartKind::any_link},
    {"target", PartKind::target},
    {"first-child", PartKind::nth_child},
    {"last-child", PartKind::nth_last_child},
    {"only-child", PartKind::nth_child, PartKind::nth_last_child},
    {"first-of-type", PartKind::nth_of_type},
    {"last-of-type", PartKind::nth_last_of_type},
    {"only-of-type", PartKind::nth_of_type, PartKind::nth_last_of_type},
}};

constexpr std::array<PseudoClassRow, 4> nth_pseudo_classes{{
    {"nth-child", PartKind::nth_child},
    {"nth-last-child", PartKind::nth_last_child},
    {"nth-of-type", PartKind::nth_of_type},
    {"nth-last-of-type", PartKind::nth_last_of_type},
}};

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

std::optional<AttributeTest> take_attribute_test(Cursor& cursor) {
  constexpr std::array<std::pair<char, AttributeTest>, 5> marks{{
      {'~', AttributeTest::word},
      {'|', AttributeTest::dash_prefix},
      {'^', AttributeTest::prefix},
      {'$', AttributeTest::suffix},
      {'*', AttributeTest::part},
  }};
  for (const auto& [mark, test] : marks) {
    if (cursor.take_delim(mark)) {
      const bool has_equals = !cursor.follows_whitespace() && cursor.take_delim('=');
      return has_equals ? std::optional(test) : std::nullopt;
    }
  }
  return cursor.take_delim('=') ? std::optional(AttributeTest::equals) : std::nullopt;
}

const Token* take_ident_or_string(Cursor& cursor) {
  const Token* const ident = cursor.take(TokenType::ident);
  return ident != nullptr ? ident : cursor.take(TokenType::string);
}

bool is_name_or_star(const Token& token) {
  return token.is(TokenType::ident) || token.is_delim('*');
}

/// `:lang()` with several ranges is any of them alone.
bool parse_language_ranges(Cursor arguments, Selector& selector) {
  SelectorList ranges;
  do {
    const Token* const range = take_ident_or_string(arguments);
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
  const auto* const row = std::ranges::find(plain_pseudo_classes, name, &PseudoClassRow::name);
  if (row != plain_pseudo_classes.end()) {
    append_part(selector, {.kind = row->kind}, class_specificity);
    if (row->second_kind) {
      append_part(selector, {.kind = *row->second_kind});
    }
    return true;
  }
  if (const std::optional<ElementState> state = to_keyword<ElementState>(name)) {
    append_part(selector, {.kind = PartKind::state, .state = *state}, class_specificity);
    return true;
  }
  append_part(selector, {.kind = PartKind::never}, class_specificity);
  return contains_word(interactive_states, name);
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
  struct QualifiedName {
    /// Null where no prefix was written, "*" or an identifier, or the "|" for an empty prefix.
    const Token* prefix = nullptr;
    const Token* name = nullptr;
  };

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
    const QualifiedName type = take_qualified_name(cursor);
    if (type.name != nullptr && !append_type(type, selector)) {
      return false;
    }
    bool is_empty = type.name == nullptr;
    for (; !ends_compound(cursor) && (is_empty || !cursor.follows_whitespace()); is_empty = false) {
      if (!parse_subclass(cursor, selector, context)) {
        return false;
      }
    }
    // Section 4.2: the default namespace spares the subject of an argument that names no type.
    if (type.name == nullptr && (context <= ListContext::scope_boundary || !cursor.at_end())) {
      append_namespace(namespaces_.default_uri, selector);
    }
    return !is_empty;
  }

  static bool ends_compound(Cursor cursor) { return cursor.at_end() || take_combinator(cursor); }

  static QualifiedName take_qualified_name(Cursor& cursor) {
    Cursor ahead = cursor;
    const Token* const first = is_name_or_star(ahead.peek()) ? &ahead.take() : nullptr;
    cursor = ahead;
    if (ahead.peek().is_delim('|') && (first == nullptr || !ahead.follows_whitespace())) {
      const Token& bar = ahead.take();
      if (is_name_or_star(ahead.peek()) && !ahead.follows_whitespace()) {
        const QualifiedName name{first != nullptr ? first : &bar, &ahead.take()};
        cursor = ahead;
        return name;
      }
    }
    return {nullptr, first};
  }

  /// Leaves `space` as it is without a prefix. False for one that was not declared.
  bool resolve_prefix(const Token* prefix, std::optional<std::string_view>& space) const {
    if (prefix == nullptr) {
      return true;
    }
    if (prefix->is(TokenType::delim)) {
      space = prefix->is_delim('|') ? std::optional(std::string_view()) : std::nullopt;
      return true;
    }
    const auto found = namespaces_.uri_by_prefix.find(prefix->text);
    if (found == namespaces_.uri_by_prefix.end()) {
      return false;
    }
    space = found->second;
    return true;
  }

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
    const bool is_declared = resolve_prefix(type.prefix, space);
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
      return parse_attribute(*inside, selector);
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

  bool parse_attribute(Cursor cursor, Selector& selector) const {
    const QualifiedName name = take_qualified_name(cursor);
    SimpleSelector part{.kind = PartKind::attribute, .space = std::string_view()};
    if (name.name == nullptr || !name.name->is(TokenType::ident) ||
        !resolve_prefix(name.prefix, part.space)) {
      return false;
    }
    part.name = name.name->text;
    if (!cursor.at_end()) {
      const std::optional<AttributeTest> test = take_attribute_test(cursor);
      const Token* const value = take_ident_or_string(cursor);
      if (!test || value == nullptr) {
        return false;
      }
      part.test = *test;
      part.value = value->text;
      part.ignores_case = !cursor.take_ident("s") && cursor.take_ident("i");
    }
    append_part(selector, std::move(part), class_specificity);
    return cursor.at_end();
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
    const bool is_old_element = contains_word(one_colon_pseudo_elements, name);
    if (has_two_colons || is_old_element) {
      append_pseudo_element(name, selector);
      return context == ListContext::rule && (is_old_element || name.starts_with("-webkit-") ||
                                              contains_word(other_pseudo_elements, name));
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
    const auto* const row = std::ranges::find(nth_pseudo_classes, name, &PseudoClassRow::name);
    if (row != nth_pseudo_classes.end()) {
      return parse_nth_arguments(row->kind, arguments, selector);
    }
    append_part(selector, {.kind = PartKind::never}, class_specificity);
    return contains_word(interactive_functions, name);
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
           name.starts_with("-webkit-") && name != "-webkit-any-link" &&
           !name.starts_with("-webkit-scrollbar") && !contains_word(interactive_states, name) &&
           !find_pseudo_element(name, PseudoElement::none);
  };
  SelectorParser parser(namespaces, nullptr);
  const auto list = parser.parse_list(Cursor(tokens), SelectorParser::ListContext::rule);
  return list != nullptr && list->size() == 1 && !parser.has_forgiven() &&
         std::ranges::adjacent_find(tokens, is_unknown_element) == tokens.end();
}

}  // namespace panto::css
