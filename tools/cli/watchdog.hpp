// The last resort of --timeout. The library stops by itself, except within one call of another
// library, while it waits for a pipe, or while it frees a great deal.
#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "command.hpp"
#include "console.hpp"

namespace panto::cli {

/// In the library's own words.
Diagnostic timeout_error(const std::string& input);

/// Unless it is called off by shortly after the deadline, it fails the input as the library would
/// have, and ends the process. Within `run_expendably` it gives up that work instead.
class Watchdog {
 public:
  /// Without a deadline it does nothing, and has no thread.
  Watchdog(std::optional<std::chrono::steady_clock::time_point> deadline, const std::string& input,
           Console& console);
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
  ~Watchdog() { call_off(); }

  void call_off();

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  bool is_called_off_ = false;
  std::thread thread_;
};

/// Runs `work` on a thread of its own, and throws what it throws. If a watchdog that it made runs
/// out first, this throws `Failed`, and the thread is left behind to fail at its next check. So all
/// that `work` refers to must last until `exit_if_work_is_left`.
void run_expendably(const std::function<void()>& work);

/// Whether a thread that was left behind is still at work, and so holds memory.
bool is_work_left();
/// Waits for such threads, but only for some seconds, as one may be reading a stalled pipe.
void await_work_left();

/// Ends the process, with no destructor run, if a thread has been left behind.
void exit_if_work_is_left(Exit status);

}  // namespace panto::cli
