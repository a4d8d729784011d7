// Runs during the build: prints the seccomp filter for a processor family as a C++ header.
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <initializer_list>
#include <iostream>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>

#include <fcntl.h>
#include <linux/filter.h>
#include <linux/sched.h>
#include <seccomp.h>
#include <sys/ioctl.h>

namespace {

// With each call are its forms on other processors. Left out on purpose are those that change a
// file by its name where Landlock does not look: chmod, chown, utimes, truncate and setxattr.
constexpr const char* everyday_calls = R"(
  brk mmap mmap2 munmap mremap mprotect madvise
  futex futex_time64 set_robust_list rseq sched_yield sched_getaffinity exit exit_group
  rt_sigaction rt_sigprocmask rt_sigreturn sigreturn sigaltstack restart_syscall
  clock_gettime clock_gettime64 clock_getres gettimeofday time
  nanosleep clock_nanosleep clock_nanosleep_time64 poll ppoll ppoll_time64
  getpid gettid getuid geteuid getgid getegid getuid32 geteuid32 getgid32 getegid32
  getrandom getrlimit ugetrlimit getrusage sysinfo uname
  read readv pread64 write writev pwrite64 lseek _llseek close
  fadvise64 fadvise64_64 ftruncate ftruncate64 fchmod fchown fchown32
  getcwd getdents64 readlink readlinkat access faccessat faccessat2
  stat lstat fstat newfstatat stat64 lstat64 fstat64 fstatat64 statx fstatfs fstatfs64
  link linkat rename renameat renameat2 unlink unlinkat mkdir mkdirat rmdir
  landlock_create_ruleset landlock_add_rule landlock_restrict_self
)";

/// Stands for the process's own id, which is put in its place when the filter is loaded.
constexpr scmp_datum_t own_process = 0x7fff'fff0;

void require(bool holds, const std::string& what) {
  if (!holds) {
    throw std::runtime_error("libseccomp refused " + what);
  }
}

class Filter {
 public:
  explicit Filter(const std::string& family) {
    require(context_ != nullptr, "to start");
    constexpr std::uint32_t binary_tree = 2;
    require(seccomp_attr_set(context_.get(), SCMP_FLTATR_CTL_OPTIMIZE, binary_tree) == 0, "a tree");
    if (family != "native") {
      const std::uint32_t architecture = seccomp_arch_resolve_name(family.c_str());
      require(architecture != 0 && seccomp_arch_remove(context_.get(), SCMP_ARCH_NATIVE) == 0 &&
                  seccomp_arch_add(context_.get(), architecture) == 0,
              "the processor " + family + "; configure with -Dseccomp=disabled");
    }
  }

  void allow(const std::string& call, std::initializer_list<scmp_arg_cmp> conditions = {}) {
    const int number = seccomp_syscall_resolve_name(call.c_str());
    require(seccomp_rule_add_array(context_.get(), SCMP_ACT_ALLOW, number, conditions.size(),
                                   conditions.begin()) == 0,
            call);
  }

  void print() const {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
    require(file && seccomp_export_bpf(context_.get(), fileno(file.get())) == 0, "to export");
    std::rewind(file.get());
    std::cout << "constexpr unsigned own_process = " << own_process << ";\n"
              << "constexpr auto compiled_filter = std::to_array<sock_filter>({\n";
    for (sock_filter step{}; std::fread(&step, sizeof step, 1, file.get()) == 1;) {
      std::cout << "    {" << step.code << ", " << +step.jt << ", " << +step.jf << ", " << step.k
                << "},\n";
    }
    std::cout << "});\n";
  }

 private:
  // A C library that is told ENOSYS tries an older call, where there is one.
  std::unique_ptr<void, void (*)(void*)> context_{seccomp_init(SCMP_ACT_ERRNO(ENOSYS)),
                                                  seccomp_release};
};

scmp_arg_cmp argument_is(unsigned index, scmp_datum_t value) {
  return {index, SCMP_CMP_EQ, value, 0};
}

/// Before Linux 6.2, Landlock lets O_TRUNC empty a file that may only be read.
void allow_opening(Filter& filter) {
  for (const auto& [call, flags] : {std::pair("open", 1U), std::pair("openat", 2U)}) {
    filter.allow(call, {{flags, SCMP_CMP_MASKED_EQ, O_TRUNC, 0}});
    for (const scmp_datum_t mode : {O_WRONLY, O_RDWR}) {
      filter.allow(call, {{flags, SCMP_CMP_MASKED_EQ, O_ACCMODE, mode}});
    }
  }
}

/// Fontconfig locks its cache. F_SETOWN would have the kernel signal another process.
void allow_descriptor_control(Filter& filter) {
  constexpr int set_lock_64 = 13;
  constexpr int set_lock_and_wait_64 = 14;
  for (const char* call : {"fcntl", "fcntl64"}) {
    for (const int command : {F_GETFD, F_SETFD, F_GETFL, F_SETFL, F_SETLK, F_SETLKW, set_lock_64,
                              set_lock_and_wait_64}) {
      filter.allow(call, {argument_is(1, command)});
    }
  }
}

void allow_what_drawing_needs(Filter& filter) {
  std::istringstream calls(everyday_calls);
  for (std::string call; calls >> call;) {
    filter.allow(call);
  }
  allow_opening(filter);
  allow_descriptor_control(filter);
  // Threads, but no processes. A filter cannot read the flags of clone3.
  filter.allow("clone", {{0, SCMP_CMP_MASKED_EQ, CLONE_THREAD, CLONE_THREAD}});
  filter.allow("tgkill", {argument_is(0, own_process)});
  filter.allow("prlimit64", {argument_is(0, 0)});
  // A terminal may be asked about, but not typed into. The last is TCGETS2, whose header clashes
  // with the C library's.
  for (const scmp_datum_t request : {0U + TCGETS, 0U + TIOCGWINSZ, 0x802c'542aU}) {
    filter.allow("ioctl", {argument_is(1, request)});
  }
}

}  // namespace

int main(int argc, char** argv) {
  try {
    Filter filter(argc > 1 ? argv[1] : "native");
    allow_what_drawing_needs(filter);
    filter.print();
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 1;
  }
}
