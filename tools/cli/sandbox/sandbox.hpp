#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <string_view>

#include "arguments.hpp"
#include "console.hpp"
#include "platform/sandbox/sandbox.hpp"
#include "settings.hpp"

namespace panto::cli {

/// Confines the process, unless --no-sandbox is given. Making one gives up privileges and system
/// calls; `close` gives up all files but those that were admitted. No other thread may be running
/// at either moment.
class Sandbox {
 public:
  /// Admits the fonts and the resource roots.
  Sandbox(const Arguments& arguments, const Settings& settings);

  /// With its folder, if documents may read files. "-" needs nothing.
  void admit_document(std::string_view path);
  /// What is needed to replace the file, or to write to the device. "-" needs nothing.
  void admit_output(std::string_view path);
  /// For files whose names are not yet known in full.
  void admit_outputs_starting(std::string_view prefix);
  /// It must exist by the time of `close`.
  void admit_folder(const std::filesystem::path& folder, platform::Access access);

  /// With --verbose, says which protections hold.
  void close(Console& console) const;

 private:
  const Settings& settings_;
  bool is_on_;
  bool is_verbose_;
  platform::Lack privileges_;
  platform::Lack system_calls_;
  std::set<platform::Permit> permits_;
};

/// For a command that reads one document and only prints.
void confine_to_document(std::string_view path, const Arguments& arguments,
                         const Settings& settings, Console& console);

}  // namespace panto::cli
