// The shells' completions, made from the tables of options so that they cannot fall behind.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "command.hpp"

namespace panto::cli {

enum class Shell { bash, zsh, fish };

/// Throws `UsageError`.
Shell parse_shell(std::string_view text);

/// The first command is the one that needs no word.
std::string completion_script(Shell shell, std::span<const Command* const> commands);

}  // namespace panto::cli
