// For systems other than Linux, and for builds with sanitizers or coverage.
#include "platform/sandbox/sandbox.hpp"

namespace panto::platform {

constexpr const char* not_in_this_build = "this build has no sandbox";

Lack forbid_new_privileges() {
  return not_in_this_build;
}

Lack filter_system_calls() {
  return not_in_this_build;
}

Lack restrict_files(const std::set<Permit>& /*permits*/) {
  return not_in_this_build;
}

}  // namespace panto::platform
