#include "css/variables.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

#include "base/nesting.hpp"
#include "css/cursor.hpp"
#include "css/registered_syntax.hpp"
#include "css/syntax.hpp"

namespace panto::css {
namespace {

constexpr std::uint64_t steps_to_keep_token = 32;
constexpr std::uint64_t steps_to_parse_token = 4;
constexpr std::uint64_t steps_to_define = 16;
constexpr std::size_t text_bytes_per_step = 4;

using VariableLookup = std::function<std::optional<TokenSpan>(const Token& name)>;

bool is_reference(const Token& token) {
  return token.is_function("var");
}

/// Appends to one value, and counts its tokens before it does.
class VariableSubstitution {
 public:
  VariableSubstitution(const VariableLookup& look_up, WorkMeter& work)
      : look_up_(look_up), work_(work) {}

  /// Goes on after a failure, since a later reference may be part of a cycle.
  bool append_expanded(TokenSpan value) {
    bool is_valid = true;
    for (std::size_t i = 0; i < value.size(); i += 1 + value[i].inner_size) {
      const Token& token = value[i];
      const TokenSpan inside = value.subspan(i + 1, token.inner_size);
      if (is_reference(token)) {
        is_valid = append_reference(token, Cursor(inside)) && is_valid;
        continue;
      }
      append({&token, 1}, token.position);
      if (token.is_block()) {
        require_stack_room(token.position);
        const std::size_t opening = tokens_.size() - 1;
        is_valid = append_expanded(inside) && is_valid;
        tokens_[opening].inner_size = static_cast<std::uint32_t>(tokens_.size() - 1 - opening);
      }
    }
    return is_valid;
  }

  std::vector<Token> finish() && { return std::move(tokens_); }

 private:
  bool append_reference(const Token& function, Cursor arguments) {
    require_stack_room(function.position);
    work_.add(steps_to_parse_token);
    if (const std::optional<TokenSpan> value = look_up_(arguments.take())) {
      append(*value, function.position);
      return true;
    }
    return arguments.take_comma() && append_expanded(arguments.take_until(TokenType::end));
  }

  void append(TokenSpan tokens, Position where) {
    work_.task().require(Limit::variable_tokens, tokens_.size() + tokens.size(), where);
    // One token may be a long string, which whoever parses the result will copy.
    for (const Token& token : tokens) {
      work_.add(steps_to_parse_token + token.text.size() / text_bytes_per_step);
    }
    tokens_.insert(tokens_.end(), tokens.begin(), tokens.end());
  }

  const VariableLookup& look_up_;
  WorkMeter& work_;
  std::vector<Token> tokens_;
};

std::optional<std::vector<Token>> substitute_with(TokenSpan value, const VariableLookup& look_up,
                                                  WorkMeter& work) {
  VariableSubstitution substitution(look_up, work);
  if (!substitution.append_expanded(value)) {
    return std::nullopt;
  }
  return std::move(substitution).finish();
}

}  // namespace

/// Expands each definition when it is first needed, depth first.
class Variables::Expander {
 public:
  Expander(Variables& variables, std::span<const VariableDefinition> definitions, WorkMeter& work)
      : variables_(variables),
        definitions_(definitions),
        work_(work),
        states_(definitions.size(), State::waiting) {}

  void expand(std::size_t index, Position where = {}) {
    if (states_[index] == State::waiting) {
      const NestingGuard guard(depth_, work_.task(), where);
      states_[index] = State::open;
      open_.push_back(index);
      variables_.own_[index].value = expand_value(index);
      open_.pop_back();
      states_[index] = State::done;
    } else if (states_[index] != State::done) {
      work_.add(open_.size());
      std::for_each(std::ranges::find(open_, index), open_.end(),
                    [&](std::size_t member) { states_[member] = State::in_cycle; });
    }
  }

 private:
  enum class State : std::uint8_t { waiting, open, in_cycle, done };

  std::optional<TokenSpan> expand_value(std::size_t index) {
    const VariableDefinition& definition = definitions_[index];
    std::optional<TokenSpan> value = definition.value;
    if (!value) {
      return std::nullopt;
    }
    work_.add(value->size());
    if (has_references(*value)) {
      std::optional<std::vector<Token>> tokens = substitute_with(
          *value, [this](const Token& name) { return look_up(name); }, work_);
      if (!tokens || states_[index] == State::in_cycle) {
        return definition.if_invalid;
      }
      work_.add(tokens->size() * steps_to_keep_token);
      value = variables_.expansions_.emplace_back(tokens->begin(), tokens->end());
    }
    return matches_syntax(*value, definition.syntax, work_) ? value : definition.if_invalid;
  }

  std::optional<TokenSpan> look_up(const Token& name) {
    if (const Entry* const own = variables_.find_own(name.text)) {
      expand(static_cast<std::size_t>(own - variables_.own_.data()), name.position);
    }
    return variables_.find(name.text, work_);
  }

  Variables& variables_;
  std::span<const VariableDefinition> definitions_;
  WorkMeter& work_;
  std::vector<State> states_;
  std::vector<std::size_t> open_;
  int depth_ = 0;
};

Variables::Variables(std::vector<VariableDefinition> definitions,
                     std::shared_ptr<const Variables> inherited, WorkMeter& work)
    : inherited_(std::move(inherited)) {
  work.add(definitions.size() * steps_to_define);
  std::ranges::sort(definitions, {}, &VariableDefinition::name);
  own_.reserve(definitions.size());
  for (const VariableDefinition& definition : definitions) {
    own_.push_back({definition.name, std::nullopt});
  }
  Expander expander(*this, definitions, work);
  for (std::size_t index = 0; index < definitions.size(); ++index) {
    expander.expand(index);
  }
}

std::optional<TokenSpan> Variables::find(std::string_view name, WorkMeter& work) const {
  for (const Variables* level = this; level != nullptr; level = level->inherited_.get()) {
    work.add(2 + name.size() / text_bytes_per_step);
    if (const Entry* const entry = level->find_own(name)) {
      return entry->value;
    }
  }
  return std::nullopt;
}

const Variables::Entry* Variables::find_own(std::string_view name) const {
  const auto found = std::ranges::lower_bound(own_, name, {}, &Entry::name);
  return found != own_.end() && found->name == name ? &*found : nullptr;
}

bool has_references(TokenSpan value) {
  return std::ranges::any_of(value, is_reference);
}

bool is_valid_unparsed_value(TokenSpan value) {
  for (Cursor cursor(value); !cursor.at_end();) {
    if (const Token& token = cursor.take(); token.is_delim('!') || token.is(TokenType::semicolon)) {
      return false;
    }
  }
  return std::ranges::all_of(value, [](const Token& token) {
    if (!is_reference(token)) {
      return !token.is(TokenType::error);
    }
    Cursor arguments({&token + 1, token.inner_size});
    const Token* const name = arguments.take(TokenType::ident);
    return name != nullptr && is_custom_property(name->text) &&
           (arguments.at_end() || arguments.take_comma());
  });
}

std::optional<std::vector<Token>> substitute(TokenSpan value, const Variables* variables,
                                             WorkMeter& work) {
  const VariableLookup look_up = [&](const Token& name) {
    return variables != nullptr ? variables->find(name.text, work) : std::nullopt;
  };
  return substitute_with(value, look_up, work);
}

}  // namespace panto::css
