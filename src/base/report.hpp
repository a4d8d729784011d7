#pragma once

#include <cstddef>
#include <mutex>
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

  std::vector<Diagnostic> warnings() const;

 private:
  bool admit(Code code, const std::string& message);

  mutable std::mutex mutex_;
  std::unordered_set<std::string> seen_;
  std::vector<Diagnostic> warnings_;
};

}  // namespace panto
