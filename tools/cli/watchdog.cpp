#include "watchdog.hpp"

#include <atomic>
#include <cstdlib>
#include <exception>
#include <future>
#include <memory>
#include <system_error>
#include <utility>

namespace panto::cli {
namespace {

/// Long enough for the library to stop first wherever it can.
constexpr std::chrono::milliseconds grace(200);

/// How expendable work ended, by the word of whoever says so first.
class Verdict {
 public:
  struct Outcome {
    /// Null for success.
    std::exception_ptr error;
    bool is_still_running = false;
  };

  /// Whether it was the first.
  bool give(Outcome outcome) {
    bool is_first = false;
    std::call_once(given_, [&] {
      promise_.set_value(std::move(outcome));
      is_first = true;
    });
    return is_first;
  }
  Outcome await() { return outcome_.get(); }

 private:
  std::once_flag given_;
  std::promise<Outcome> promise_;
  std::future<Outcome> outcome_ = promise_.get_future();
};

/// Null unless this thread's work is expendable.
thread_local std::shared_ptr<Verdict> own_verdict;
std::atomic<bool> was_work_left = false;
/// The threads that were left behind and are still at work.
std::atomic<int> threads_left = 0;

void fail_overdue(const std::string& input, Verdict* verdict, Console& console) {
  const Diagnostic error = timeout_error(input);
  if (verdict != nullptr) {
    // The work calls its watchdog off before it ends, so this word is the first.
    ++threads_left;
    verdict->give({std::make_exception_ptr(Failed(error)), true});
    return;
  }
  console.hide_progress();
  console.error(error);
  std::_Exit(static_cast<int>(Exit::failed));
}

}  // namespace

Diagnostic timeout_error(const std::string& input) {
  return {.code = Code::cancelled, .message = "stopped because the timeout passed", .file = input};
}

Watchdog::Watchdog(std::optional<std::chrono::steady_clock::time_point> deadline,
                   const std::string& input, Console& console) {
  if (!deadline) {
    return;
  }
  try {
    thread_ = std::thread([this, end = *deadline + grace, input, verdict = own_verdict, &console] {
      // The lock stays held, so work that ends now cannot go on to say so as well.
      std::unique_lock lock(mutex_);
      if (!changed_.wait_until(lock, end, [this] { return is_called_off_; })) {
        fail_overdue(input, verdict.get(), console);
      }
    });
  } catch (const std::system_error&) {
    // With no thread to be had, the library's own checks remain.
  }
}

void Watchdog::call_off() {
  if (thread_.joinable()) {
    {
      const std::lock_guard lock(mutex_);
      is_called_off_ = true;
    }
    changed_.notify_one();
    thread_.join();
  }
}

void run_expendably(const std::function<void()>& work) {
  const auto verdict = std::make_shared<Verdict>();
  std::thread thread;
  try {
    thread = std::thread([verdict, work] {
      own_verdict = verdict;
      Verdict::Outcome outcome;
      try {
        work();
      } catch (...) {
        outcome.error = std::current_exception();
      }
      if (!verdict->give(std::move(outcome))) {
        --threads_left;
      }
    });
  } catch (const std::system_error&) {
    work();
    return;
  }
  const Verdict::Outcome outcome = verdict->await();
  if (outcome.is_still_running) {
    was_work_left = true;
    thread.detach();
  } else {
    thread.join();
  }
  if (outcome.error) {
    std::rethrow_exception(outcome.error);
  }
}

bool is_work_left() {
  return threads_left > 0;
}

void await_work_left() {
  constexpr std::chrono::milliseconds pause(20);
  const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(5);
  while (is_work_left() && std::chrono::steady_clock::now() < end) {
    std::this_thread::sleep_for(pause);
  }
}

void exit_if_work_is_left(Exit status) {
  if (was_work_left) {
    std::_Exit(static_cast<int>(status));
  }
}

}  // namespace panto::cli
