#include "runner.hpp"

#include <chrono>
#include <condition_variable>
#include <future>
#include <list>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>

#include "bindings.hpp"

namespace panto::python {
namespace {

using namespace std::chrono_literals;

/// Only the main thread can run signal handlers, so it hands its work to this thread and stays free
/// to do that.
class Deputy {
 public:
  std::future<void> start(const std::function<void()>& work) {
    std::packaged_task<void()> task(std::cref(work));
    std::future<void> done = task.get_future();
    {
      const std::scoped_lock lock(mutex_);
      next_ = std::move(task);
    }
    posted_.notify_one();
    return done;
  }

 private:
  void serve(const std::stop_token& closing) {
    std::unique_lock lock(mutex_);
    while (posted_.wait(lock, closing, [this] { return next_.valid(); })) {
      std::packaged_task<void()> task = std::move(next_);
      lock.unlock();
      task();
      lock.lock();
    }
  }

  std::mutex mutex_;
  std::condition_variable_any posted_;
  std::packaged_task<void()> next_;
  std::jthread thread_{[this](const std::stop_token& closing) { serve(closing); }};
};

/// The GIL guards it.
struct Process {
  unsigned long main_thread = 0;
  /// Null before the first call, and while a call is using it.
  std::unique_ptr<Deputy> idle_deputy;
  std::list<std::stop_source> calls;
  int pending_forks = 0;
  bool is_exiting = false;
};

Process& process() {
  // Never destroyed: daemon threads may outlive static objects.
  static Process& state = *new Process;
  return state;
}

bool is_main_thread() {
  return PyThread_get_thread_ident() == process().main_thread;
}

/// Lets other threads run until they make `condition` true. It gives up after a while, because the
/// call that it waits for may be waiting in a callback for this very thread.
template <class Condition>
void yield_until(Condition condition) {
  const auto deadline = std::chrono::steady_clock::now() + 5s;
  while (!condition() && std::chrono::steady_clock::now() < deadline) {
    const nb::gil_scoped_release release;
    std::this_thread::sleep_for(1ms);
  }
}

/// Ends a daemon thread in silence. Were it to ask for the GIL once Python has finalised, it would
/// be unwound through destructors, which aborts the process.
void leave_if_exiting() {
  if (process().is_exiting && !is_main_thread()) {
    PyErr_SetNone(PyExc_SystemExit);
    throw nb::python_error();
  }
}

class ListedCall {
 public:
  explicit ListedCall(const std::stop_source& stop)
      : entry_(process().calls.insert(process().calls.end(), stop)) {}
  ListedCall(const ListedCall&) = delete;
  ListedCall& operator=(const ListedCall&) = delete;
  ~ListedCall() { process().calls.erase(entry_); }

 private:
  std::list<std::stop_source>::iterator entry_;
};

/// Null where no thread can be started.
std::unique_ptr<Deputy> take_deputy() {
  try {
    return process().idle_deputy ? std::move(process().idle_deputy) : std::make_unique<Deputy>();
  } catch (const std::system_error&) {
    return nullptr;
  }
}

bool ends_soon(const std::future<void>& done) {
  const nb::gil_scoped_release release;
  return done.wait_for(20ms) == std::future_status::ready;
}

void handle_signals_until(std::future<void> done, std::stop_source& stop) {
  while (!ends_soon(done)) {
    if (PyErr_CheckSignals() != 0) {
      stop.request_stop();
      while (!ends_soon(done)) {
      }
      throw nb::python_error();
    }
  }
  done.get();
}

/// A child has only the thread that forked, so no other may be holding a lock of the library's.
void before_fork() {
  ++process().pending_forks;
  yield_until([] { return process().calls.empty(); });
  process().idle_deputy.reset();
}

void after_fork_in_parent() {
  --process().pending_forks;
}

void after_fork_in_child() {
  process().pending_forks = 0;
  process().main_thread = PyThread_get_thread_ident();
  // One that a late call has put back has no thread here, and so cannot be joined.
  [[maybe_unused]] const Deputy* abandoned = process().idle_deputy.release();
}

void before_exit() {
  process().is_exiting = true;
  for (std::stop_source& call : process().calls) {
    call.request_stop();
  }
  yield_until([] { return process().calls.empty(); });
}

}  // namespace

void run_released(const std::function<void()>& work, std::stop_source& stop) {
  yield_until([] { return process().pending_forks == 0; });
  leave_if_exiting();
  const ListedCall listed(stop);
  if (std::unique_ptr<Deputy> deputy = is_main_thread() ? take_deputy() : nullptr) {
    handle_signals_until(deputy->start(work), stop);
    process().idle_deputy = std::move(deputy);
  } else {
    const nb::gil_scoped_release release;
    work();
  }
  leave_if_exiting();
}

void attach_runner() {
  process().main_thread = nb::cast<unsigned long>(
      nb::module_::import_("threading").attr("main_thread")().attr("ident"));
  nb::module_::import_("atexit").attr("register")(nb::cpp_function(before_exit));
  nb::module_::import_("os").attr("register_at_fork")(
      nb::arg("before") = nb::cpp_function(before_fork),
      nb::arg("after_in_parent") = nb::cpp_function(after_fork_in_parent),
      nb::arg("after_in_child") = nb::cpp_function(after_fork_in_child));
}

}  // namespace panto::python
