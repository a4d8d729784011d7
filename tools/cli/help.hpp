#pragma once

#include <string>

#include "command.hpp"

namespace panto::cli {

/// What --help prints. That of converting also lists the other commands.
std::string help_text(const Command& command);

}  // namespace panto::cli
