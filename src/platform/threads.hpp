#pragma once

#include <cstdint>

namespace panto::platform {

/// How many cores this process may run on; at least 1.
int allowed_cores();

/// How far down the calling thread's stack may grow, or 0 where the system does not say.
std::uintptr_t lowest_stack_address();

}  // namespace panto::platform
