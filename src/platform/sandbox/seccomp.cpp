#include <array>
#include <cerrno>
#include <cstdlib>
#include <system_error>

#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "platform/sandbox/sandbox.hpp"

namespace panto::platform {

Lack forbid_new_privileges() {
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) {
    return std::generic_category().message(errno);
  }
  return std::nullopt;
}

#if defined(PANTO_HAS_SECCOMP_FILTER)

#include "seccomp_filter.hpp"

Lack filter_system_calls() {
  // Packages are built under it, and it turns each `stat` into a message to another process.
  if (std::getenv("FAKEROOTKEY") != nullptr) {
    return "it would break fakeroot";
  }
  std::array steps = compiled_filter;
  for (sock_filter& step : steps) {
    if (step.k == own_process) {
      step.k = getpid();
    }
  }
  const sock_fprog program{.len = steps.size(), .filter = steps.data()};
  // Without the second flag, kernels before 5.16 slow the whole process to guard it from scripts,
  // of which it runs none.
  constexpr unsigned flags = SECCOMP_FILTER_FLAG_TSYNC | SECCOMP_FILTER_FLAG_SPEC_ALLOW;
  if (syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &program) != 0 &&
      prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) != 0) {
    return std::generic_category().message(errno);
  }
  return std::nullopt;
}

#else

Lack filter_system_calls() {
  return "this build was made without libseccomp";
}

#endif

}  // namespace panto::platform
