#pragma once

#include "command.hpp"
#include "console.hpp"
#include "convert/batch_plan.hpp"
#include "convert/converter.hpp"

namespace panto::cli {

/// Converts in parallel. One failure stops no other file, and the closing lines name each.
Exit run_batch(const BatchPlan& plan, const Converter& converter, Console& console);

}  // namespace panto::cli
