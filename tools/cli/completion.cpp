#include "completion.hpp"

#include <algorithm>
#include <vector>

#include "text.hpp"
#include "values.hpp"

namespace panto::cli {
namespace {

using Commands = std::span<const Command* const>;

std::vector<Option> options_of(const Command& command) {
  std::vector<Option> options;
  for (const OptionGroup* group : command.groups) {
    options.insert(options.end(), group->options.begin(), group->options.end());
  }
  return options;
}

/// Separated by spaces; empty where the value is not a choice of words. A word in capitals stands
/// for a value that cannot be completed.
std::string choices_of(const Option& option) {
  std::string words;
  if (option.value.find('|') != std::string_view::npos) {
    for (const std::string_view word : split_at(option.value, '|')) {
      if (word == lower_case(word)) {
        words += join(words.empty() ? "" : " ", word);
      }
    }
  }
  return words;
}

std::string command_words(Commands commands) {
  std::string words;
  for (const Command* command : commands.subspan(1)) {
    words += join(words.empty() ? "" : " ", command->name);
  }
  return words;
}

std::string shell_quoted(std::string_view text) {
  std::string quoted = "'";
  for (const char c : text) {
    quoted += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
  }
  return quoted + "'";
}

/// A `case` on the command's word, whose last branch is for the command without one.
template <class Branch>
std::string case_of_command(std::string_view word, Commands commands, Branch branch) {
  std::string script = join("  case ", word, " in\n");
  for (const Command* command : commands.subspan(1)) {
    script += join("    ", command->name, ")\n", branch(*command), "      ;;\n");
  }
  return join(script, "    *)\n", branch(*commands.front()), "      ;;\n  esac\n");
}

std::string bash_value_action(const Option& option) {
  if (option.value == "FILE") {
    return "";
  }
  if (option.value == "DIR") {
    return "compopt +o default -o dirnames; ";
  }
  return join(R"(compopt +o default; COMPREPLY=($(compgen -W ")", choices_of(option),
              R"(" -- "$word")); )");
}

std::string bash_branch(const Command& command) {
  std::string names;
  std::string values;
  for (const Option& option : options_of(command)) {
    names += join(names.empty() ? "--" : " --", option.name);
    if (!option.value.empty()) {
      values += join("        ", option.letter != 0 ? join("-", option.letter, "|") : "", "--",
                     option.name, ") ", bash_value_action(option), "return ;;\n");
    }
  }
  return join("      options='", names, "'\n      case $before in\n", values, "      esac\n");
}

std::string bash_script(Commands commands) {
  return join(R"(_panto() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} options
  COMPREPLY=()
  if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=${COMP_WORDS[COMP_CWORD-2]}; fi
)",
              case_of_command("${COMP_WORDS[1]}", commands, bash_branch),
              R"(  if [[ $word == -* ]]; then
    COMPREPLY=($(compgen -W "$options" -- "$word"))
  elif ((COMP_CWORD == 1)); then
    compopt -o filenames
    mapfile -t COMPREPLY < <(compgen -f -W ')",
              command_words(commands), R"(' -- "$word")
  fi
}
complete -o default -F _panto panto
)");
}

std::string zsh_spec(const Option& option, std::string_view spelling) {
  std::string spec = join("*", spelling, "[", option.help, "]");
  if (option.value == "FILE" || option.value == "DIR") {
    spec += option.value == "FILE" ? ":file:_files" : ":folder:_files -/";
  } else if (!option.value.empty()) {
    const std::string choices = choices_of(option);
    spec += choices.empty() ? join(":", option.value, ": ") : join(":value:(", choices, ")");
  }
  return join("        ", shell_quoted(spec), " \\\n");
}

std::string zsh_branch(const Command& command) {
  std::string script = command.name.empty() ? "" : "      shift words; ((CURRENT--))\n";
  script += "      _arguments -s -S \\\n";
  for (const Option& option : options_of(command)) {
    const bool is_flag = option.value.empty();
    script += zsh_spec(option, join("--", option.name, is_flag ? "" : "="));
    if (option.letter != 0) {
      script += zsh_spec(option, join("-", option.letter, is_flag ? "" : "+"));
    }
  }
  return script + "        '*:file:_files'\n";
}

std::string zsh_script(Commands commands) {
  return join("#compdef panto\n_panto() {\n  ((CURRENT == 2)) && compadd ", command_words(commands),
              "\n", case_of_command("$words[2]", commands, zsh_branch), "}\n_panto \"$@\"\n");
}

std::string fish_line(const Option& option, std::string_view condition) {
  std::string line = join("complete -c panto -n '", condition, "' -l ", option.name);
  if (option.letter != 0) {
    line += join(" -s '", option.letter, "'");
  }
  if (option.value == "FILE" || option.value == "DIR") {
    line += " -r";
  } else if (!option.value.empty()) {
    line += join(" -x -a '", choices_of(option), "'");
  }
  return join(line, " -d ", shell_quoted(option.help), "\n");
}

std::string fish_script(Commands commands) {
  const std::string words = command_words(commands);
  std::string script = join("complete -c panto -n __fish_use_subcommand -a '", words, "'\n");
  for (const Command* command : commands) {
    const std::string condition = command->name.empty()
                                      ? join("not __fish_seen_subcommand_from ", words)
                                      : join("__fish_seen_subcommand_from ", command->name);
    for (const Option& option : options_of(*command)) {
      script += fish_line(option, condition);
    }
  }
  return script;
}

}  // namespace

Shell parse_shell(std::string_view text) {
  return parse_choice<Shell>(text,
                             {{"bash", Shell::bash}, {"zsh", Shell::zsh}, {"fish", Shell::fish}});
}

std::string completion_script(Shell shell, Commands commands) {
  if (shell == Shell::bash) {
    return bash_script(commands);
  }
  return shell == Shell::zsh ? zsh_script(commands) : fish_script(commands);
}

}  // namespace panto::cli
