#include "harness.hpp"

#include <chrono>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <iostream>
#include <mutex>
#include <optional>
#include <set>
#include <thread>
#include <vector>

#include <pthread.h>

#include "base/strings.hpp"
#include "fuzz.hpp"

namespace panto::fuzz {
namespace {

/// Stops a slow input, and aborts one that does not stop. It goes by processor time, which unlike
/// libFuzzer's own timeout does not depend on what else the machine is doing.
class Watchdog {
 public:
  void start_input() {
    const std::lock_guard lock(mutex_);
    started_ = std::clock();
    stop_ = {};
  }

  void end_input() {
    const std::lock_guard lock(mutex_);
    started_.reset();
  }

  std::stop_token token() const { return stop_.get_token(); }

 private:
  static constexpr std::clock_t slow = 3 * CLOCKS_PER_SEC;
  static constexpr std::clock_t stuck = 15 * CLOCKS_PER_SEC;

  void watch(const std::stop_token& end) {
    while (!end.stop_requested()) {
      std::this_thread::sleep_for(std::chrono::milliseconds(200));
      const std::lock_guard lock(mutex_);
      const std::clock_t spent = started_ ? std::clock() - *started_ : 0;
      if (spent > stuck) {
        std::cerr << "finding: the input cannot be stopped\n";
        // On that thread, so that libFuzzer shows where it is.
        pthread_kill(watched_, SIGABRT);
        return;
      }
      if (spent > slow) {
        stop_.request_stop();
      }
    }
  }

  std::mutex mutex_;
  std::optional<std::clock_t> started_;
  std::stop_source stop_;
  pthread_t watched_ = pthread_self();
  std::jthread thread_{[this](const std::stop_token& end) { watch(end); }};
};

Watchdog& watchdog() {
  static Watchdog one;
  return one;
}

std::vector<std::string_view> command_line;
std::string_view current_input;

/// Keeps the input beside libFuzzer's own findings and goes on, because starting again costs a run
/// over the whole corpus. With no place to keep it, as when a finding is repeated, it aborts.
void report_finding(std::string_view kind, std::string_view description) {
  const std::string_view prefix = flag_value("-artifact_prefix=");
  if (prefix.empty()) {
    std::cerr << "finding: " << description << '\n';
    std::abort();
  }
  const std::string path =
      concat(prefix, kind, "-", std::to_string(std::hash<std::string_view>()(current_input)));
  std::ofstream(path, std::ios::binary) << current_input;
  std::cerr << "finding: " << description << ": " << path << '\n';
}

void judge(std::string_view input) {
  static std::set<std::string> already_broken;
  current_input = input;
  std::optional<std::string> broken;
  watchdog().start_input();
  try {
    fuzz_one(input);
  } catch (const BrokenPromise& failure) {
    broken = failure.promise;
  }
  watchdog().end_input();
  // Calls that were stopped need not agree with each other.
  if (stop_when_slow().stop_requested()) {
    report_finding("slow", "the input is slow");
  } else if (broken && already_broken.insert(*broken).second) {
    report_finding("promise", concat("broken promise: ", *broken));
  }
}

}  // namespace

std::stop_token stop_when_slow() {
  return watchdog().token();
}

std::string_view flag_value(std::string_view prefix) {
  for (const std::string_view argument : command_line) {
    if (argument.starts_with(prefix)) {
      return argument.substr(prefix.size());
    }
  }
  return {};
}

}  // namespace panto::fuzz

// NOLINTBEGIN(readability-identifier-naming, bugprone-reserved-identifier): LLVM's names.
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
  panto::fuzz::command_line.assign(*arguments, *arguments + *count);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  panto::fuzz::judge({reinterpret_cast<const char*>(data), size});
  return 0;
}

/// UndefinedBehaviorSanitizer calls this once for each place in the code.
extern "C" [[gnu::visibility("default")]] void __ubsan_on_report() {
  if (!panto::fuzz::flag_value("-artifact_prefix=").empty()) {
    panto::fuzz::report_finding("undefined", "undefined behaviour");
  }
}
// NOLINTEND(readability-identifier-naming, bugprone-reserved-identifier)
