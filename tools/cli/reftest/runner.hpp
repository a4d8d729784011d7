// Running one test.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "console.hpp"
#include "reftest/test_case.hpp"
#include "settings.hpp"

namespace panto::cli {

/// In the order that a report lists them.
enum class TestStatus : std::uint8_t {
  /// The test could not be drawn or read.
  error,
  failed,
  /// It passed, but proves little: nothing shows on either side.
  blank,
  updated,
  known_failure,
  skipped,
  passed,
};

/// One word, such as "FAIL".
std::string_view word_for(TestStatus status);
constexpr bool is_failure(TestStatus status) {
  return status == TestStatus::error || status == TestStatus::failed;
}

struct TestResult {
  std::string name;
  TestStatus status = TestStatus::passed;
  std::string detail;
  double seconds = 0;
};

/// The pair of pictures that decided a test.
struct Screenshots {
  Image test;
  Image reference;
  Backdrop backdrop = Backdrop::none;
};

struct RunOptions {
  Settings settings;
  Tolerance tolerance;
  Size viewport{800, 600};
  /// Behind both sides of a pair that is shown in a window.
  Backdrop window_backdrop = Backdrop::white;
  bool updates = false;
  bool fails_blank = false;
};

struct TestRun {
  TestResult outcome;
  std::optional<Screenshots> screenshots;
};

/// Whatever goes wrong is in the outcome. Warnings go to `console`.
TestRun run_test(const TestCase& test, const RunOptions& options, Console& console, int threads);

}  // namespace panto::cli
