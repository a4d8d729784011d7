// --max-memory. The limit is the whole process's, so there is one, and without it these do nothing.
#pragma once

#include <cstdint>
#include <stop_token>
#include <string>

#include "panto/panto.hpp"

namespace panto::cli {

/// Sets the limit, and lowers the threads in `options` to as many as it has room for. Where the
/// heap cannot be metered, it sets the library's own limit there. To be called once, before any
/// thread starts and before the sandbox. Throws `Failed` if the process itself needs more.
void limit_memory(std::uint64_t bytes, LoadOptions& options);

bool is_memory_limited();

/// Whether the process has reached the limit. Whatever fails from then on, fails for that reason.
bool memory_ran_out();

/// For calls into the library: it stops them when memory runs out.
std::stop_token memory_stop_token();

/// If memory ran out, hands back what has been freed and lets work start again. It is for when
/// the work that was stopped has ended.
void recover_memory();

/// The error for a file that memory ran out on. `file` may be empty.
Diagnostic memory_refusal(std::string file);

}  // namespace panto::cli
