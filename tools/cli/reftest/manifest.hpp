// Mozilla's `reftest.list` format.
#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reftest/test_case.hpp"

namespace panto::cli {

class ManifestReader {
 public:
  /// Adds a manifest's tests and those of the manifests that it includes. None is read twice. A
  /// line with a fault becomes an invalid test, so that it fails without stopping the others.
  void read(const std::filesystem::path& path, std::vector<TestCase>& tests);

 private:
  /// What the words before a line's kind say.
  struct Annotations {
    Expectation expectation = Expectation::pass;
    std::optional<Fuzz> fuzz;

    void add(std::string_view word);
  };
  struct File {
    std::filesystem::path path;
    Annotations inherited;
    Annotations defaults;
    std::string url_prefix;
  };
  using Words = std::span<const std::string_view>;

  void read_file(File file, std::vector<TestCase>& tests);
  void read_line(Words words, File& file, std::vector<TestCase>& tests);
  static TestCase make_test(Words words, const Annotations& annotations, const File& file);

  std::set<std::filesystem::path> seen_;
};

}  // namespace panto::cli
