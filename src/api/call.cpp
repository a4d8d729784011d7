#include "api/call.hpp"

#include <algorithm>
#include <chrono>
#include <memory>
#include <new>
#include <stdexcept>

namespace panto::api {
namespace {

Diagnostic memory_error() {
  return {.code = Code::out_of_memory, .message = "out of memory"};
}

Diagnostic current_error() {
  try {
    throw;
  } catch (const Failure& failure) {
    return failure.diagnostic();
  } catch (const std::bad_alloc&) {
    return memory_error();
  } catch (const std::length_error&) {
    return memory_error();
  } catch (const std::exception& exception) {
    return {.code = Code::internal, .message = exception.what()};
  } catch (...) {
    return {.code = Code::internal, .message = "a callback threw an exception"};
  }
}

TaskOptions task_options(const CallTerms& terms) {
  TaskOptions options{.limits = terms.limits,
                      .threads = terms.control.threads,
                      .stop = terms.control.stop,
                      .deadline = terms.control.deadline};
  if (const std::uint64_t most = terms.limits.get(Limit::memory_bytes); most != no_limit) {
    // Each thread has its own band and layers, so many cores would have a small picture refused.
    constexpr std::uint64_t bytes_per_thread = 64 << 20;
    const int wanted = options.threads > 0 ? options.threads : available_cores();
    options.threads =
        static_cast<int>(std::clamp<std::uint64_t>(most / bytes_per_thread, 1, wanted));
    options.memory = std::make_shared<MemoryEstimate>(most, terms.held_bytes);
  }
  return options;
}

}  // namespace

Call::Call(const CallTerms& terms) : terms_(terms), task_(task_options(terms)) {}

void Call::require_clean() {
  if (!terms_.control.strict) {
    return;
  }
  if (const std::vector<Diagnostic> warnings = named_warnings(); !warnings.empty()) {
    throw Failure(warnings.front());
  }
}

void Call::require_wanted() {
  if (terms_.control.stop.stop_requested()) {
    task_.checkpoint();
  }
  require_clean();
}

Result<> Call::success() {
  return {std::nullopt, named_warnings()};
}

Result<> Call::failure() {
  Diagnostic error = current_error();
  if (error.file.empty() && error.code != Code::cannot_write) {
    error.file = terms_.file;
  }
  std::vector<Diagnostic> warnings = named_warnings();
  if (std::erase(warnings, error) > 0) {
    error.message += " (a warning, which strict mode makes an error)";
  }
  return {std::move(error), std::move(warnings)};
}

std::vector<Diagnostic> Call::named_warnings() {
  std::vector<Diagnostic> warnings = task_.report().warnings();
  for (Diagnostic& warning : warnings) {
    if (warning.file.empty()) {
      warning.file = terms_.file;
    }
  }
  return warnings;
}

Result<> out_of_memory() {
  return {memory_error(), {}};
}

void reject_argument(std::string message) {
  throw Failure(Code::invalid_argument, {}, std::move(message));
}

}  // namespace panto::api

std::chrono::steady_clock::time_point panto::deadline_after(double seconds) {
  // Far beyond any run, and far within the clock's range.
  constexpr double longest = 1e9;
  const std::chrono::duration<double> wait(seconds > 0 ? std::min(seconds, longest) : 0);
  return std::chrono::steady_clock::now() +
         std::chrono::duration_cast<std::chrono::steady_clock::duration>(wait);
}
