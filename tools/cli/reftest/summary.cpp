#include "reftest/summary.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "text.hpp"

namespace panto::cli {
namespace {

std::size_t count_of(std::span<const TestResult> outcomes, TestStatus status) {
  return std::ranges::count(outcomes, status, &TestResult::status);
}

std::string junit_attribute(std::string_view name, std::string_view value) {
  return join(" ", name, "=\"", markup_text(value), "\"");
}

std::string junit_time(double seconds) {
  std::array<char, 32> digits{};
  const auto written =
      std::to_chars(digits.begin(), digits.end(), seconds, std::chars_format::fixed, 3);
  return junit_attribute("time", {digits.data(), written.ptr});
}

std::string junit_child(const TestResult& outcome) {
  const std::string message = junit_attribute("message", outcome.detail);
  switch (outcome.status) {
    case TestStatus::error:
      return join("<error", message, "/>");
    case TestStatus::failed:
      return join("<failure", message, "/>");
    case TestStatus::skipped:
      return join("<skipped", message, "/>");
    default:
      return outcome.detail.empty()
                 ? ""
                 : join("<system-out>", markup_text(outcome.detail), "</system-out>");
  }
}

/// CI systems group tests by their class, for which the folder stands.
std::string junit_case(const TestResult& outcome) {
  const std::string_view name = outcome.name;
  const std::size_t relation = std::min(name.find(" == "), name.find(" != "));
  const std::size_t slash = name.rfind('/', relation);
  const bool has_folder = slash != std::string_view::npos;
  return join("    <testcase",
              junit_attribute("classname", has_folder ? name.substr(0, slash) : "."),
              junit_attribute("name", has_folder ? name.substr(slash + 1) : name),
              junit_time(outcome.seconds), ">", junit_child(outcome), "</testcase>\n");
}

}  // namespace

std::string closing_line(std::span<const TestResult> outcomes) {
  const std::size_t failed = std::ranges::count_if(outcomes, is_failure, &TestResult::status);
  const std::size_t passed = outcomes.size() - failed - count_of(outcomes, TestStatus::skipped);
  return join(std::to_string(passed), " passed, ", std::to_string(failed), " failed");
}

std::string asides_line(std::span<const TestResult> outcomes) {
  constexpr std::array<std::pair<TestStatus, std::string_view>, 4> asides{{
      {TestStatus::blank, " blank on both sides"},
      {TestStatus::updated, " updated"},
      {TestStatus::known_failure, " failing as marked"},
      {TestStatus::skipped, " skipped"},
  }};
  std::string line;
  for (const auto& [status, words] : asides) {
    if (const std::size_t count = count_of(outcomes, status)) {
      line += join(line.empty() ? "" : ", ", std::to_string(count), words);
    }
  }
  return line;
}

std::string junit_xml(std::span<const TestResult> outcomes) {
  std::string cases;
  double seconds = 0;
  for (const TestResult& outcome : outcomes) {
    cases += junit_case(outcome);
    seconds += outcome.seconds;
  }
  const auto count = [outcomes](std::string_view name, TestStatus status) {
    return junit_attribute(name, std::to_string(count_of(outcomes, status)));
  };
  const std::string totals = join(junit_attribute("tests", std::to_string(outcomes.size())),
                                  count("failures", TestStatus::failed),
                                  count("errors", TestStatus::error), junit_time(seconds));
  return join("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites", totals,
              ">\n  <testsuite name=\"reftests\"", totals, count("skipped", TestStatus::skipped),
              ">\n", cases, "  </testsuite>\n</testsuites>\n");
}

}  // namespace panto::cli
