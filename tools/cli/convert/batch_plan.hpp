// Which files a batch reads, and where each goes.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "panto/panto.hpp"

namespace panto::cli {

/// The names in a list that is separated by NUL characters, or else by line ends.
std::vector<std::string> parse_file_list(std::string_view list);

struct BatchItem {
  std::string input;
  std::string output;

  bool operator==(const BatchItem&) const = default;
};

struct BatchPlan {
  /// In the order of their outputs. A file that was named twice is here once.
  std::vector<BatchItem> items;
  /// An error for each folder that could not be searched.
  std::vector<Diagnostic> unreadable;
};

/// A file becomes `out_dir`/NAME`extension`. A folder stands for the .svg and .svgz files in and
/// below it, which keep their layout. Throws `UsageError` if two files would share an output.
BatchPlan plan_batch(std::span<const std::string> inputs, std::string_view out_dir,
                     std::string_view extension);

/// A folder that cannot be made shows as the failure of each file that belongs in it.
void make_output_folders(const BatchPlan& plan);

}  // namespace panto::cli
