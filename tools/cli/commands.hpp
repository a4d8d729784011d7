#pragma once

#include <span>

#include "command.hpp"

namespace panto::cli {

extern const Command convert_command;
extern const Command query_command;
extern const Command explain_command;

/// Converting comes first.
std::span<const Command* const> all_commands();

}  // namespace panto::cli
