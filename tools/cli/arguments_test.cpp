#include "arguments.hpp"

#include <set>

#include "commands.hpp"
#include "testing/catch.hpp"
#include "text.hpp"
#include "values.hpp"

namespace panto::cli {
namespace {

Arguments command_line(std::string_view line) {
  return {split_at(line, ' '), convert_command};
}

}  // namespace

TEST_CASE("An option has short, long, attached and = forms") {
  const Arguments arguments = command_line(
      GENERATE("-a -w 20 in", "in -aw20", "-w=20 in -a", "-aw 20 in", "--width 20 -a in",
               "--width=20 --keep-aspect-ratio in", "-w 10 -a -w 20 -- in"));
  CHECK(arguments.text("width") == "20");
  CHECK(arguments.has("keep-aspect-ratio"));
  CHECK_FALSE(arguments.has("height"));
  CHECK(arguments.operands() == std::vector<std::string_view>{"in"});
}

TEST_CASE("Values and operands may start with a dash") {
  const Arguments arguments = command_line("--top -5 - -- -a");
  CHECK(arguments.text("top") == "-5");
  CHECK(arguments.operands() == std::vector<std::string_view>{"-", "-a"});
}

TEST_CASE("A wrong command line says what is wrong") {
  const auto [line, message] = GENERATE(table<std::string, std::string>({
      {"--widht 5", "unknown option --widht; did you mean --width?"},
      {"--background red", "unknown option --background; did you mean --background-color?"},
      {"--colour-scheme dark", "unknown option --colour-scheme; did you mean --color-scheme?"},
      {"--outdir x", "unknown option --outdir; did you mean --out-dir?"},
      {"-width 5", "unknown option -width; did you mean --width?"},
      {"--banana", "unknown option --banana"},
      {"-aK", "unknown option -K"},
      {"-h", "--height needs a value: LENGTH"},
      {"--strict=yes", "--strict takes no value"},
      {"-z big", "--zoom takes a number above 0, not \"big\""},
  }));
  CHECK_THROWS_WITH(command_line(line).read("zoom", parse_positive_number), message);
}

TEST_CASE("No command has two options with one name or letter") {
  for (const Command* command : all_commands()) {
    std::set<std::string> spellings;
    for (const OptionGroup* group : command->groups) {
      for (const Option& option : group->options) {
        CHECK(spellings.emplace(option.name).second);
        CHECK((option.letter == 0 || spellings.emplace(1, option.letter).second));
      }
    }
  }
}

}  // namespace panto::cli
