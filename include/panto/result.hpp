// How calls report back. The library itself never prints or exits, and a call that gives a `Result`
// never throws: running out of memory is an error like any other.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "panto/diagnostic.hpp"

namespace panto {

template <class T = void>
class Result;

/// Whether a call succeeded, and what it had to mend or leave out on the way.
template <>
class [[nodiscard]] Result<void> {
 public:
  Result() = default;
  Result(std::optional<Diagnostic> error, std::vector<Diagnostic> warnings)
      : error_(std::move(error)), warnings_(std::move(warnings)) {}

  explicit operator bool() const { return !error_; }
  /// Only for a call that failed.
  const Diagnostic& error() const { return *error_; }  // NOLINT(bugprone-unchecked-optional-access)
  const std::vector<Diagnostic>& warnings() const { return warnings_; }

 private:
  std::optional<Diagnostic> error_;
  std::vector<Diagnostic> warnings_;
};

/// Adds the value of a call that succeeded. `*` and `->` are for such a call only.
template <class T>
class [[nodiscard]] Result : public Result<void> {
 public:
  Result(Result<void> outcome, std::optional<T> value)
      : Result<void>(std::move(outcome)), value_(std::move(value)) {}

  // NOLINTBEGIN(bugprone-unchecked-optional-access)
  T& operator*() & { return *value_; }
  const T& operator*() const& { return *value_; }
  T operator*() && { return std::move(*value_); }
  T* operator->() { return &*value_; }
  const T* operator->() const { return &*value_; }
  // NOLINTEND(bugprone-unchecked-optional-access)

 private:
  std::optional<T> value_;
};

}  // namespace panto
