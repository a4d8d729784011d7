#pragma once

#include <cstddef>
#include <mutex>
#include <span>
#include <string>
#include <unordered_set>
#include <vector>

#include "console.hpp"

namespace panto::cli {

/// Gathers one input's warnings, and prints them in a few lines when it ends. A verbose console
/// gets each of them at once instead.
class WarningDigest final : public Reporter {
 public:
  static constexpr std::size_t most_lines = 8;

  WarningDigest(Console& console, std::string input)
      : console_(console), input_(std::move(input)) {}
  WarningDigest(const WarningDigest&) = delete;
  WarningDigest& operator=(const WarningDigest&) = delete;
  ~WarningDigest() override;

  void warn(const Diagnostic& warning) override;

 private:
  void print() const;

  Console& console_;
  std::string input_;
  std::mutex mutex_;
  std::unordered_set<std::string> messages_;
  std::vector<Diagnostic> warnings_;
};

/// The first of some warnings that differ only in what they quote.
struct FoldedWarning {
  Diagnostic first;
  std::size_t count = 1;
};

std::vector<FoldedWarning> fold_repeats(std::span<const Diagnostic> warnings);

}  // namespace panto::cli
