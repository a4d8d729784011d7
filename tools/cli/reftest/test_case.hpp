// One reftest, in the form that all three ways of writing one come to.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reftest/tolerance.hpp"

namespace panto::cli {

enum class Relation : std::uint8_t { match, mismatch };

struct Reference {
  /// Without one, the reference is an empty window.
  std::optional<std::filesystem::path> path;
  Relation relation = Relation::match;
  std::optional<Fuzz> fuzz;
};

/// Where a manifest states several, the later one here prevails.
enum class Expectation : std::uint8_t {
  pass,
  fail,
  /// A manifest's `random`.
  either,
  skip,
  /// The test's description has a fault, which `remark` names.
  invalid,
};

struct TestCase {
  std::string name;
  std::filesystem::path path;
  /// One of the matches must hold, and all of the mismatches. With none, the test need only draw.
  std::vector<Reference> references;
  Expectation expectation = Expectation::pass;
  /// Why the test is skipped or invalid.
  std::string remark;
};

bool is_svg_name(const std::filesystem::path& path);
bool is_png_name(const std::filesystem::path& path);

/// The file that a URL in the file `base` means. One that starts with "/" is sought in each folder
/// above `base`, the nearest first, since it is meant for a server whose root is not known.
std::filesystem::path resolve_test_url(std::string_view url, const std::filesystem::path& base);

/// Marks a test as skipped if it names an HTML page or its like, which only a browser could draw.
void skip_if_unsupported(TestCase& test);

}  // namespace panto::cli
