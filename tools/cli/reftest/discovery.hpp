// From the paths on the command line to tests.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "panto/panto.hpp"
#include "reftest/test_case.hpp"

namespace panto::cli {

struct DiscoveryOptions {
  Limits limits;
  int jobs = 0;
  /// In a folder with no other kind of test, an SVG is a test even while it has no PNG beside it.
  bool adopts_lone_files = false;
};

/// Each path is a folder, an SVG file or a manifest. The tests come in a fixed order, each once.
/// Throws `Failed` for a path that cannot be read.
std::vector<TestCase> find_tests(std::span<const std::string_view> paths,
                                 const DiscoveryOptions& options);

/// Keeps the tests whose names hold one of the patterns, in which "*" and "?" are wildcards.
void keep_matching(std::vector<TestCase>& tests, std::span<const std::string_view> patterns);

}  // namespace panto::cli
