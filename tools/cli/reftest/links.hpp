// Tests in the style of web-platform-tests, which name their own references.
#pragma once

#include <filesystem>
#include <optional>

#include "panto/panto.hpp"
#include "reftest/test_case.hpp"

namespace panto::cli {

/// Nothing for a file with no `<link rel="match">` or `<link rel="mismatch">`.
std::optional<TestCase> read_linked_test(const std::filesystem::path& path, const Limits& limits);

}  // namespace panto::cli
