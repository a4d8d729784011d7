#include <csignal>
#include <exception>
#include <span>
#include <string_view>
#include <vector>

#include "arguments.hpp"
#include "commands.hpp"
#include "completion.hpp"
#include "console.hpp"
#include "help.hpp"
#include "platform/heap/tuning.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

/// Removes the command's word, if there is one.
const Command& take_command(std::span<const std::string_view>& words) {
  for (const Command* command : all_commands().subspan(1)) {
    if (!words.empty() && words.front() == command->name) {
      words = words.subspan(1);
      return *command;
    }
  }
  return convert_command;
}

Exit run_command(const Command& command, const Arguments& arguments, Console& console) {
  if (arguments.has("help")) {
    print(help_text(command));
  } else if (arguments.has("version")) {
    print(join("panto version ", version(), "\n"));
  } else if (const std::optional<Shell> shell = arguments.read("completion", parse_shell)) {
    print(completion_script(*shell, all_commands()));
  } else {
    if (arguments.has("quiet")) {
      console.set_verbosity(Verbosity::quiet);
    } else if (arguments.has("verbose") || &command == &explain_command) {
      console.set_verbosity(Verbosity::verbose);
    }
    return command.run(arguments, console);
  }
  return Exit::done;
}

Exit run_command_line(std::span<const std::string_view> words) {
  Console console;
  const Command& command = take_command(words);
  try {
    return run_command(command, Arguments(words, command), console);
  } catch (const UsageError& error) {
    console.error({.code = Code::invalid_argument, .message = error.what()});
    console.note(join("Try 'panto ", command.name, command.name.empty() ? "" : " ", "--help'."));
    return Exit::usage;
  } catch (const std::exception& error) {
    console.hide_progress();
    console.error(diagnostic_of(error));
    return Exit::failed;
  }
}

}  // namespace
}  // namespace panto::cli

int main(int argc, char** argv) {
  panto::platform::tune_heap_for_speed(panto::available_cores());
  // Past the limit on a file's size, a write then fails as it does on a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  const std::vector<std::string_view> words(argv + 1, argv + argc);
  return static_cast<int>(panto::cli::run_command_line(words));
}
