#include "css/descriptor_rules.hpp"

#include <algorithm>
#include <utility>

#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "css/registered_syntax.hpp"
#include "css/substitution_syntax.hpp"
#include "css/tokenizer.hpp"
#include "css/values/text.hpp"
#include "css/wide_keyword.hpp"

namespace panto::css {
namespace {

/// The token, if it is the only one.
const Token* lone_token(TokenSpan tokens) {
  return tokens.size() == 1 ? tokens.data() : nullptr;
}

bool is_keyframes_name(const Token& name) {
  if (name.is(TokenType::string)) {
    return !name.text.empty();
  }
  return name.is(TokenType::ident) && !name.is_ident("none") && !is_reserved_name(name.text);
}

/// Empty if any is invalid.
std::vector<double> parse_keyframe_offsets(TokenSpan prelude) {
  std::vector<double> offsets;
  const bool is_valid = for_each_comma_separated(Cursor(prelude), [&](TokenSpan part) {
    const Token* const token = lone_token(part);
    if (token == nullptr) {
      return false;
    }
    offsets.push_back(token->is_ident("to") ? 1 : token->number / 100);
    return token->is_ident("from") || token->is_ident("to") ||
           (token->is(TokenType::percentage) && token->number >= 0 && token->number <= 100);
  });
  return is_valid ? offsets : std::vector<double>();
}

bool has_valid_initial_value(const PropertyRule& property, Task& task) {
  if (!property.initial_value) {
    return property.syntax == "*";
  }
  const TokenSpan value = *property.initial_value;
  WorkMeter work(task);
  return !find_wide_keyword(value) && matches_syntax(value, property.syntax, work) &&
         (property.syntax == "*" ? !has_substitutions(value)
                                 : is_computationally_independent(value));
}

}  // namespace

std::vector<Declaration> parse_declarations(TokenSpan tokens, Task& task) {
  std::vector<Declaration> declarations;
  declarations.reserve(std::ranges::count(tokens, TokenType::colon, &Token::type));
  ItemReader reader(tokens, Contents::declarations);
  while (const std::optional<BlockItem> item = reader.next()) {
    if (const auto* const declaration = std::get_if<Declaration>(&*item)) {
      declarations.push_back(*declaration);
    } else {
      warn_of_stray_item(*item, task);
    }
  }
  return declarations;
}

std::optional<FontFaceRule> parse_font_face(const AtRule& rule, Task& task) {
  if (!rule.block || !rule.prelude.empty()) {
    return std::nullopt;
  }
  FontFaceRule face{parse_declarations(*rule.block, task), rule.position};
  std::erase_if(face.descriptors, [](const Declaration& one) { return one.is_important; });
  return face;
}

std::optional<KeyframesRule> parse_keyframes(const AtRule& rule, RuleContext context, Task& task) {
  const Token* const name = lone_token(rule.prelude);
  if (!rule.block || name == nullptr || !is_keyframes_name(*name)) {
    return std::nullopt;
  }
  KeyframesRule keyframes{.name = name->text, .context = context};
  ItemReader reader(*rule.block, Contents::rules);
  while (const std::optional<BlockItem> item = reader.next()) {
    const auto* const keyframe = std::get_if<QualifiedRule>(&*item);
    std::vector<double> offsets;
    if (keyframe != nullptr) {
      offsets = parse_keyframe_offsets(keyframe->prelude);
    }
    if (offsets.empty()) {
      warn_of_stray_item(*item, task);
    } else {
      keyframes.keyframes.push_back(
          {std::move(offsets), parse_declarations(keyframe->block, task)});
    }
  }
  return keyframes;
}

std::optional<PropertyRule> parse_property_rule(const AtRule& rule, RuleContext context,
                                                Task& task) {
  const Token* const name = lone_token(rule.prelude);
  if (!rule.block || name == nullptr || !name->is(TokenType::ident) ||
      !is_custom_property(name->text)) {
    return std::nullopt;
  }
  PropertyRule property{.name = name->text, .context = context, .position = rule.position};
  bool says_whether_it_inherits = false;
  for (const Declaration& descriptor : parse_declarations(*rule.block, task)) {
    const Token* const value = lone_token(descriptor.value);
    if (equals_ignoring_case(descriptor.name, "initial-value")) {
      property.initial_value = descriptor.value;
    } else if (value == nullptr) {
      continue;
    } else if (equals_ignoring_case(descriptor.name, "syntax") && value->is(TokenType::string)) {
      property.syntax = trim(value->text);
    } else if (equals_ignoring_case(descriptor.name, "inherits") &&
               (value->is_ident("true") || value->is_ident("false"))) {
      property.inherits = value->is_ident("true");
      says_whether_it_inherits = true;
    }
  }
  const bool is_complete = says_whether_it_inherits && is_valid_syntax(property.syntax) &&
                           has_valid_initial_value(property, task);
  return is_complete ? std::optional(property) : std::nullopt;
}

void warn_of_invalid_descriptor(const Declaration& descriptor, const AtRule& rule, Task& task) {
  task.warn(Code::invalid_value, descriptor.position,
            concat(quote(concat(descriptor.name, ": ", to_text(descriptor.value))),
                   " is not valid in @", rule.name, "; ignored"));
}

void warn_of_stray_item(const BlockItem& item, Task& task) {
  const auto warn = [&](Position where, std::string_view text, std::string_view fault) {
    task.warn(Code::invalid_rule, where, concat(quote(text), fault, "; ignored"));
  };
  const Overloaded cases{
      [&](const Declaration& declaration) {
        warn(declaration.position, declaration.name, " is declared outside any rule");
      },
      [&](const AtRule& rule) {
        warn(rule.position, trim(concat("@", rule.name, " ", to_text(rule.prelude))),
             " is not a valid rule here");
      },
      [&](const QualifiedRule& rule) {
        warn(rule.position, to_text(rule.prelude), " is not a valid selector here");
      },
      [&](const Malformed& malformed) {
        warn(malformed.tokens.front().position, to_text(malformed.tokens), " is not valid CSS");
      },
  };
  std::visit(cases, item);
}

}  // namespace panto::css
