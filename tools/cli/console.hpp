// All that the command says on standard error.
#pragma once

#include <chrono>
#include <cstddef>
#include <exception>
#include <mutex>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>

#include "panto/panto.hpp"

namespace panto::cli {

/// Ends the work on one input. Whoever catches it prints it.
class Failed : public std::exception {
 public:
  explicit Failed(Diagnostic error) : error_(std::move(error)) {}

  const Diagnostic& error() const { return error_; }
  const char* what() const noexcept override { return error_.message.c_str(); }

 private:
  Diagnostic error_;
};

/// What to print for an exception: `Failed`'s error, running out of memory, or a fault of ours.
Diagnostic diagnostic_of(const std::exception& exception);

/// "file:line:column", or as much of that as is known, made printable.
std::string place_of(std::string_view file, int line, int column);

/// Whether a file descriptor is a terminal that wants colour, going by NO_COLOR and TERM.
bool wants_color(int descriptor);

/// Any thread may call any member. All text is made printable.
class Console {
 public:
  /// Leaves out warnings, notes and progress from now on.
  void silence() { is_quiet_ = true; }

  /// Prints a warning unless it has been printed before.
  void warn(const Diagnostic& warning);
  void error(const Diagnostic& error);
  void note(std::string_view line);

  /// Prints a call's warnings, and throws `Failed` if it failed. A call that was given an invalid
  /// argument, such as a selector, throws `UsageError`.
  void check(const Result<>& result);
  /// Does the same and gives the value.
  template <class T>
  T take(Result<T> result) {
    check(result);
    return *std::move(result);
  }

  /// Keeps a bar below the messages, on a terminal only, until `done` reaches `total`.
  void show_progress(std::size_t done, std::size_t total);
  void hide_progress();

 private:
  /// The caller holds the mutex.
  void write_above_bar(std::string_view text);

  bool is_quiet_ = false;
  std::mutex mutex_;
  std::unordered_set<std::string> printed_warnings_;
  std::string bar_;
  std::chrono::steady_clock::time_point next_bar_;
};

}  // namespace panto::cli
