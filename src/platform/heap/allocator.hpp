// A program that links this has its own malloc and operator new, which pass each call on. So it is
// for the command, and never for the library.
#pragma once

#include "platform/heap/quota.hpp"

namespace panto::platform {

/// False without glibc, and under a sanitizer, which has an allocator of its own.
bool can_meter_heap();

/// From now on every allocation of every library and thread needs the consent of `quota`, which
/// must last as long as the process does. To be called before any thread starts.
void meter_heap(HeapQuota& quota);

}  // namespace panto::platform
