#pragma once

#include "command.hpp"

namespace panto::cli {

extern const Command compare_command;
extern const Command reftest_command;

}  // namespace panto::cli
