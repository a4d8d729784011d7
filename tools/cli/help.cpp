#include "help.hpp"

#include <vector>

#include "commands.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

std::string indented(std::string_view lines) {
  std::string text;
  for (const std::string_view line : split_at(lines, '\n')) {
    text += line.empty() ? "" : join("  ", line, "\n");
  }
  return text;
}

std::string option_line(const Option& option) {
  constexpr std::size_t help_column = 34;
  std::string line = join(option.letter != 0 ? join("  -", option.letter, ", ") : "      ", "--",
                          option.name, " ", option.value);
  if (line.size() + 2 > help_column) {
    return join(line, "\n", std::string(help_column, ' '), option.help, "\n");
  }
  line.resize(help_column, ' ');
  return join(line, option.help, "\n");
}

std::string other_commands() {
  std::vector<std::vector<std::string>> rows;
  for (const Command* command : all_commands().subspan(1)) {
    rows.push_back({join("panto ", command->name), std::string(command->summary)});
  }
  return "\nOther commands, each with its own --help:\n" + tabulate(rows, "  ");
}

}  // namespace

std::string help_text(const Command& command) {
  std::string text = join(command.summary, "\n\nUsage:\n", indented(command.usage));
  if (command.name.empty()) {
    text += other_commands();
  }
  for (const OptionGroup* group : command.groups) {
    text += join("\n", group->title, ":\n");
    for (const Option& option : group->options) {
      text += option_line(option);
    }
  }
  return join(text, "\nExamples:\n", indented(command.examples));
}

}  // namespace panto::cli
