#include "memory_limit.hpp"

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <string_view>
#include <utility>

#include <unistd.h>

#include "command.hpp"
#include "parallel.hpp"
#include "platform/heap/allocator.hpp"
#include "platform/heap/tuning.hpp"
#include "reporter.hpp"
#include "text.hpp"
#include "values.hpp"

namespace panto::cli {
namespace {

/// Code and stacks become resident unasked, and the margins of a smaller limit would not hold them.
constexpr std::uint64_t least_limit = 16 << 20;
/// For a thread's stack, its band of the picture and its overdraft.
constexpr std::uint64_t bytes_per_thread = 16 << 20;

std::uint64_t limit_in_bytes = 0;
/// Never destroyed, since blocks are freed until the process ends.
platform::HeapQuota* process_quota = nullptr;
std::terminate_handler usual_termination = nullptr;

void exit_if_memory_ran_out() {
  constexpr std::string_view message =
      "panto: error: needs more memory than --max-memory allows, and cannot go on\n";
  if (memory_ran_out()) {
    [[maybe_unused]] const ssize_t ignored = write(STDERR_FILENO, message.data(), message.size());
    _exit(static_cast<int>(Exit::failed));
  }
}

/// The last resort, for a library that aborts when an allocation fails, or does not check. A crash
/// at any other time is still a crash.
void refuse_rather_than_crash() {
  usual_termination = std::set_terminate([] {
    exit_if_memory_ran_out();
    usual_termination();
  });
  for (const int fault : {SIGABRT, SIGSEGV}) {
    std::signal(fault, [](int number) {
      exit_if_memory_ran_out();
      std::signal(number, SIG_DFL);
      std::raise(number);
    });
  }
}

}  // namespace

void limit_memory(std::uint64_t bytes, LoadOptions& options) {
  if (bytes < least_limit) {
    throw Failed({.code = Code::out_of_memory,
                  .message = join("--max-memory ", size_text(bytes), " is too little memory for ",
                                  "panto itself, which needs ", size_text(least_limit))});
  }
  limit_in_bytes = bytes;
  if (!platform::can_meter_heap()) {
    // The library counts each call by itself, so there must be one at a time.
    options.limits.set(Limit::memory_bytes, limit_in_bytes);
    options.control.threads = 1;
    return;
  }
  const auto threads = static_cast<int>(std::clamp<std::uint64_t>(
      limit_in_bytes / bytes_per_thread, 1, thread_count(options.control.threads)));
  options.control.threads = threads;

  // Trimming does not reach the free end of a thread's own heap.
  constexpr int share_kept_free = 32;
  platform::tune_heap_for_size(limit_in_bytes / share_kept_free / threads);
  process_quota = new platform::HeapQuota(static_cast<std::int64_t>(limit_in_bytes), threads,
                                          {platform::resident_memory, platform::trim_heap});
  platform::meter_heap(*process_quota);
  refuse_rather_than_crash();
}

bool is_memory_limited() {
  return limit_in_bytes != 0;
}

bool memory_ran_out() {
  return process_quota != nullptr && process_quota->is_exhausted();
}

std::stop_token memory_stop_token() {
  return process_quota != nullptr ? process_quota->stop_token() : std::stop_token();
}

void recover_memory() {
  if (memory_ran_out()) {
    process_quota->renew();
  }
}

Diagnostic memory_refusal(std::string file) {
  return {.code = Code::out_of_memory,
          .message =
              join("needs more memory than the limit of --max-memory ", size_text(limit_in_bytes)),
          .file = std::move(file)};
}

}  // namespace panto::cli
