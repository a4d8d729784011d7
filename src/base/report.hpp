#pragma once

#include <atomic>
#include <cstddef>
#include <mutex>
#include <span>
#include <string>
#include <unordered_set>
#include <vector>

#include "base/source.hpp"
#include "panto/diagnostic.hpp"

namespace panto {

/// Collects warnings from any thread. A message is kept once, with the first place that gave it.
class Report {
 public:
  /// Past this many, one last warning says that more were left out.
  static constexpr std::size_t capacity = 1000;

  void add(Code code, Position where, std::string message);
  void add(Diagnostic warning);
  void add_all(std::span<const Diagnostic> warnings);

  std::vector<Diagnostic> warnings() const;
  /// How many different messages it has been given. It takes no lock.
  std::size_t message_count() const { return message_count_; }

 private:
  bool admit(Code code, const std::string& message);

  mutable std::mutex mutex_;
  std::unordered_set<std::string> seen_;
  std::vector<Diagnostic> warnings_;
  std::atomic<std::size_t> message_count_ = 0;
};

}  // namespace panto
