#include "commands.hpp"

#include <array>

#include "reftest/commands.hpp"

namespace panto::cli {
namespace {

constexpr auto command_rows = std::to_array<const Command*>({
    &convert_command,
    &query_command,
    &explain_command,
    &compare_command,
    &reftest_command,
});

constexpr auto general_rows = std::to_array<Option>({
    {"jobs", 'j', "N", "Threads to work with (default: one for each core)"},
    {"quiet", 'q', "", "Print errors only"},
    {"verbose", 0, "", "Print every warning; for reftest, list every test too"},
    {"help", '?', "", "Print this help"},
    {"version", 'v', "", "Print the version"},
    {"completion", 0, "bash|zsh|fish", "Print a shell's completions"},
});

}  // namespace

constinit const OptionGroup general_options{"General", general_rows};

std::span<const Command* const> all_commands() {
  return command_rows;
}

}  // namespace panto::cli
