#include "platform/sandbox/sandbox.hpp"

#include <cerrno>
#include <csignal>
#include <functional>
#include <thread>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "platform/threads.hpp"
#include "testing/catch.hpp"
#include "testing/scratch_folder.hpp"

namespace panto::platform {
namespace {

/// Returns what a system call does: a negative number for failure.
using Attempt = std::function<long()>;
using Confine = std::function<Lack()>;

/// The `errno` of an attempt in a confined child process, on a thread that starts afterwards; 0 if
/// it succeeds.
int error_of(const Confine& confine, const Attempt& attempt) {
  const pid_t child = fork();
  if (child == 0) {
    constexpr int unconfined = 255;
    int error = unconfined;
    if (!forbid_new_privileges() && !confine()) {
      std::thread([&] { error = attempt() < 0 ? errno : 0; }).join();
    }
    _exit(error);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

/// An emulator, a container or an old kernel may lack a protection.
bool is_offered(const Confine& confine) {
  const bool holds = error_of(confine, [] { return 0; }) == 0;
  if (!holds) {
    WARN("not tested, as this system does not offer it");
  }
  return holds;
}

Lack nothing_more() {
  return std::nullopt;
}

TEST_CASE("A confined process can gain no privileges") {
  CHECK(error_of(nothing_more, [] { return prctl(PR_GET_NO_NEW_PRIVS, 0, 0, 0, 0) - 1; }) == 0);
}

TEST_CASE("The filter refuses sockets, programs, processes and tracing") {
  if (!is_offered(filter_system_calls)) {
    return;
  }
  const testing::ScratchFolder scratch;
  const std::filesystem::path file = scratch.write("file", "");
  const pid_t parent = getpid();
  const auto refuses = [](const Attempt& attempt) {
    return error_of(filter_system_calls, attempt) == ENOSYS &&
           error_of(nothing_more, attempt) != ENOSYS;
  };
  CHECK(refuses([] { return socket(AF_INET, SOCK_STREAM, 0); }));
  CHECK(refuses([] { return socket(AF_UNIX, SOCK_DGRAM, 0); }));
  CHECK(refuses([&] { return execl(file.c_str(), "file", nullptr); }));
  CHECK(refuses([] { return fork(); }));
  CHECK(refuses([] { return ptrace(PTRACE_CONT, getpid(), nullptr, nullptr); }));
  CHECK(refuses([&] { return kill(parent, 0); }));
  CHECK(refuses([&] { return syscall(SYS_tgkill, parent, parent, 0); }));
  CHECK(refuses([] { return ioctl(-1, TIOCSTI, "x"); }));
  CHECK(refuses([&] { return fcntl(-1, F_SETOWN, parent); }));
  CHECK(refuses([&] { return open(file.c_str(), O_RDONLY | O_TRUNC); }));
  CHECK(refuses([&] { return chmod(file.c_str(), 0600); }));
}

TEST_CASE("The filter leaves files, and signals to the process itself") {
  if (!is_offered(filter_system_calls)) {
    return;
  }
  const testing::ScratchFolder scratch;
  const std::filesystem::path file = scratch.write("file", "");
  CHECK(error_of(filter_system_calls, [&] { return open(file.c_str(), O_RDWR); }) == 0);
  CHECK(error_of(filter_system_calls, [] { return raise(SIGUSR1); }) == -SIGUSR1);
}

/// Folders to read, to write and to leave alone, and one file to read in the last.
struct PermittedFiles {
  testing::ScratchFolder scratch;
  std::string top = scratch.path().native() + "/";
  Confine confine = [this] {
    return restrict_files({{top + "in"}, {top + "out", Access::write}, {top + "other/named"}});
  };

  PermittedFiles() {
    for (const char* name : {"in/deep/file", "out/old", "other/named", "other/secret"}) {
      scratch.write(name, "text");
    }
    std::filesystem::create_symlink(top + "other/secret", top + "in/link");
  }
  int error_opening(const std::string& name, int flags) const {
    return error_of(confine, [&] { return open((top + name).c_str(), flags, 0600); });
  }
};

TEST_CASE_METHOD(PermittedFiles, "Only what is permitted can be read") {
  if (!is_offered(confine)) {
    return;
  }
  CHECK(error_opening("in/deep/file", O_RDONLY) == 0);
  CHECK(error_opening("other/named", O_RDONLY) == 0);
  for (const char* name : {"other/secret", "other", "in/link", "in/../other/secret", "out/old"}) {
    CAPTURE(name);
    CHECK(error_opening(name, O_RDONLY) == EACCES);
  }
}

TEST_CASE_METHOD(PermittedFiles, "Only what is permitted can be written or removed") {
  if (!is_offered(confine)) {
    return;
  }
  CHECK(error_opening("out/new", O_WRONLY | O_CREAT) == 0);
  CHECK(error_opening("out/old", O_WRONLY | O_TRUNC) == 0);
  for (const char* name : {"in/new", "in/deep/file", "other/named", "new"}) {
    CAPTURE(name);
    CHECK(error_opening(name, O_WRONLY | O_CREAT) == EACCES);
  }
  CHECK(error_of(confine, [this] { return unlink((top + "in/deep/file").c_str()); }) == EACCES);
}

TEST_CASE("The end of the main thread's stack is still known") {
  const Confine confine = [] {
    const std::uintptr_t from_proc = lowest_stack_address();
    const Lack lack = restrict_files({});
    // It may err by a page, towards less room.
    return lack || lowest_stack_address() - from_proc <= 65'536 ? lack : "the two differ";
  };
  rlimit stack{};
  getrlimit(RLIMIT_STACK, &stack);
  if (stack.rlim_cur != RLIM_INFINITY && is_offered([] { return restrict_files({}); })) {
    CHECK(error_of(confine, [] { return 0; }) == 0);
  }
}

}  // namespace
}  // namespace panto::platform
