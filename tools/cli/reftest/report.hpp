// A page of results that opens from the file system and loads nothing but its own pictures.
#pragma once

#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "reftest/runner.hpp"

namespace panto::cli {

/// Members throw `Failed`.
class HtmlReport {
 public:
  HtmlReport(std::filesystem::path folder, std::size_t test_count, const Tolerance& tolerance);

  /// Writes a test's pictures at once, so that they need not be kept. Threads may call it for
  /// different tests at the same time.
  void add_pictures(std::size_t index, const Screenshots& screenshots);
  /// Writes the page and returns its path.
  std::filesystem::path finish(std::span<const TestResult> outcomes) const;

 private:
  std::string list_item(std::size_t index, const TestResult& outcome) const;

  std::filesystem::path folder_;
  Tolerance tolerance_;
  /// For each test, the attributes that tell the page's script of its pictures.
  std::vector<std::string> pictures_;
};

}  // namespace panto::cli
