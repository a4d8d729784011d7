// The results of a run as text, for people and for CI.
#pragma once

#include <span>
#include <string>

#include "reftest/runner.hpp"

namespace panto::cli {

/// "N passed, N failed". Skipped tests count as neither.
std::string closing_line(std::span<const TestResult> outcomes);
/// Such as "2 blank on both sides, 1 skipped"; empty where all simply passed or failed.
std::string asides_line(std::span<const TestResult> outcomes);

std::string junit_xml(std::span<const TestResult> outcomes);

}  // namespace panto::cli
