#include "arguments.hpp"

#include <algorithm>

#include "suggestion.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

template <class Test>
const Option* find_option(const Command& command, Test matches) {
  for (const OptionGroup* group : command.groups) {
    for (const Option& option : group->options) {
      if (matches(option)) {
        return &option;
      }
    }
  }
  return nullptr;
}

const Option* option_named(const Command& command, std::string_view name) {
  return find_option(command, [name](const Option& option) { return option.name == name; });
}

[[noreturn]] void reject_unknown(std::string_view dashes, std::string_view name,
                                 const Command& command) {
  std::vector<std::string_view> known;
  for (const OptionGroup* group : command.groups) {
    for (const Option& option : group->options) {
      known.push_back(option.name);
    }
  }
  const std::optional<std::string_view> meant = closest_word(name, known);
  throw UsageError(join("unknown option ", dashes, name,
                        meant ? join("; did you mean --", *meant, "?") : std::string()));
}

std::string_view take_value(const Option& option, std::span<const std::string_view>& rest) {
  if (rest.empty()) {
    throw UsageError(join("--", option.name, " needs a value: ", option.value));
  }
  const std::string_view value = rest.front();
  rest = rest.subspan(1);
  return value;
}

}  // namespace

Arguments::Arguments(std::span<const std::string_view> words, const Command& command) {
  while (!words.empty()) {
    const std::string_view word = words.front();
    words = words.subspan(1);
    if (word == "--") {
      operands_.insert(operands_.end(), words.begin(), words.end());
      return;
    }
    if (word.starts_with("--")) {
      take_long(word.substr(2), words, command);
    } else if (word.starts_with('-') && word.size() > 1) {
      take_short(word.substr(1), words, command);
    } else {
      operands_.push_back(word);
    }
  }
}

void Arguments::take_long(std::string_view word, Words& rest, const Command& command) {
  const std::size_t equals = word.find('=');
  const std::string_view name = word.substr(0, equals);
  const Option* option = option_named(command, name);
  if (option == nullptr) {
    reject_unknown("--", name, command);
  }
  const bool is_flag = option->value.empty();
  if (equals == std::string_view::npos) {
    given_.push_back({name, is_flag ? std::string_view() : take_value(*option, rest)});
  } else if (is_flag) {
    throw UsageError(join("--", name, " takes no value"));
  } else {
    given_.push_back({name, word.substr(equals + 1)});
  }
}

void Arguments::take_short(std::string_view letters, Words& rest, const Command& command) {
  // "-width" would otherwise pass for -w with the value "idth".
  if (option_named(command, letters) != nullptr) {
    reject_unknown("-", letters, command);
  }
  for (std::size_t index = 0; index < letters.size(); ++index) {
    const Option* option =
        find_option(command, [&](const Option& known) { return known.letter == letters[index]; });
    if (option == nullptr) {
      reject_unknown("-", letters.substr(index), command);
    }
    if (option->value.empty()) {
      given_.push_back({option->name, {}});
      continue;
    }
    const std::string_view attached = letters.substr(index + 1);
    given_.push_back({option->name, attached.empty()
                                        ? take_value(*option, rest)
                                        : attached.substr(attached.starts_with('=') ? 1 : 0)});
    return;
  }
}

std::optional<std::string_view> Arguments::text(std::string_view name) const {
  std::optional<std::string_view> last;
  for (const Given& given : given_) {
    if (given.name == name) {
      last = given.value;
    }
  }
  return last;
}

std::vector<std::string_view> Arguments::all(std::string_view name) const {
  std::vector<std::string_view> values;
  for (const Given& given : given_) {
    if (given.name == name) {
      values.push_back(given.value);
    }
  }
  return values;
}

bool Arguments::has_last(std::string_view flag, std::string_view opposite) const {
  const auto last = std::find_if(given_.rbegin(), given_.rend(), [&](const Given& given) {
    return given.name == flag || given.name == opposite;
  });
  return last != given_.rend() && last->name == flag;
}

void Arguments::forbid_together(std::string_view one, std::string_view other) const {
  if (has(one) && has(other)) {
    throw UsageError(join("--", one, " and --", other, " cannot be used together"));
  }
}

void Arguments::reject(std::string_view name, std::string_view value, std::string_view expected) {
  throw UsageError(join("--", name, " takes ", expected, ", not \"", value, "\""));
}

}  // namespace panto::cli
