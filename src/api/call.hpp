// The border between the inside, which throws, and the public interface, which does not.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "base/task.hpp"
#include "panto/control.hpp"
#include "panto/result.hpp"

namespace panto::api {

/// What a call runs under.
struct CallTerms {
  const Control& control;
  const Limits& limits;
  /// For messages that name no file of their own.
  std::string_view file;
  /// The estimate of the memory that the document takes already.
  std::uint64_t held_bytes = 0;
};

/// One call of the public interface.
class Call {
 public:
  explicit Call(const CallTerms& terms);

  Task& task() { return task_; }
  /// Fails a strict call that has given a warning.
  void require_clean();
  /// The last check before a result is handed over. A caller who has stopped the call may know that
  /// its result is not to be trusted.
  void require_wanted();

  /// For when the work has ended. If it threw, this is called in the handler.
  Result<> success();
  Result<> failure();

 private:
  std::vector<Diagnostic> named_warnings();

  CallTerms terms_;
  Task task_;
};

/// Allocates nothing.
Result<> out_of_memory();

/// Runs `work(call)`, and turns its value or its exception into a `Result`.
template <class Work, class T = std::invoke_result_t<Work, Call&>>
Result<T> run(const CallTerms& terms, Work work) {
  if constexpr (std::is_void_v<T>) {
    try {
      Call call(terms);
      try {
        call.task().checkpoint();
        work(call);
        call.require_clean();
      } catch (...) {
        return call.failure();
      }
      return call.success();
    } catch (...) {
      return out_of_memory();
    }
  } else {
    std::optional<T> value;
    Result<> outcome = run(terms, [&](Call& call) {
      value.emplace(work(call));
      call.require_wanted();
    });
    if (!outcome) {
      value.reset();
    }
    return {std::move(outcome), std::move(value)};
  }
}

/// For work that concerns no document.
template <class Work>
auto run(Work work) {
  return run({Control{.threads = 1}, Limits(), {}}, std::move(work));
}

/// Fails with `invalid_argument`.
[[noreturn]] void reject_argument(std::string message);

}  // namespace panto::api
