#pragma once

#include <exception>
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

/// Where the results of calls into the library are taken apart. Any thread may call any member.
class Reporter {
 public:
  Reporter() = default;
  Reporter(const Reporter&) = delete;
  Reporter& operator=(const Reporter&) = delete;
  virtual ~Reporter() = default;

  virtual void warn(const Diagnostic& warning) = 0;

  /// Reports a call's warnings, and throws `Failed` if it failed. A call that was given an invalid
  /// argument, such as a selector, throws `UsageError`.
  void check(const Result<>& result);
  /// Does the same and gives the value.
  template <class T>
  T take(Result<T> result) {
    check(result);
    return *std::move(result);
  }
};

}  // namespace panto::cli
