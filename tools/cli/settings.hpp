// The options that change a picture, which every command takes.
#pragma once

#include <optional>
#include <string>

#include "arguments.hpp"
#include "command.hpp"
#include "console.hpp"
#include "panto/panto.hpp"
#include "sizing.hpp"

namespace panto::cli {

extern const OptionGroup size_options;
extern const OptionGroup picture_options;
extern const OptionGroup safety_options;

struct Settings {
  /// Its `resource_roots` lack each document's own folder. Its `control.threads` is --jobs.
  LoadOptions load;
  /// What `load.fonts` was made from.
  FontOptions font_options;
  bool reads_resources = true;
  bool is_unlimited = false;
  /// In seconds, for each input.
  std::optional<double> timeout;
  /// Whether work that the timeout cannot stop is ended by force.
  bool has_watchdog = true;
  SizeRequest size;
  bool crops = false;
  Length padding;
  Time time = Time::settled();
  std::optional<std::string> export_id;
  Color background;
};

/// Reads the three groups above and --jobs. Throws `UsageError` and `Failed`.
Settings read_settings(const Arguments& arguments, Console& console);

}  // namespace panto::cli
