// The tables that describe the command line. Parsing, --help, suggestions and the shells'
// completions all read them.
#pragma once

#include <span>
#include <stdexcept>
#include <string_view>

namespace panto::cli {

class Arguments;
class Console;

enum class Exit { done = 0, failed = 1, usage = 2 };

/// A command line that makes no sense. It ends the command with `Exit::usage`.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Option {
  /// Without its dashes.
  std::string_view name;
  /// The short form, or 0.
  char letter = 0;
  /// What the value is called; empty for a flag. The shells complete FILE, DIR and "one|other".
  std::string_view value;
  std::string_view help;
};

struct OptionGroup {
  std::string_view title;
  std::span<const Option> options;
};

struct Command {
  /// Empty for converting, which needs no word.
  std::string_view name;
  /// Lines, each ended by "\n", like `examples`.
  std::string_view usage;
  std::string_view summary;
  std::span<const OptionGroup* const> groups;
  std::string_view examples;
  /// May throw `UsageError` and `Failed`.
  Exit (*run)(const Arguments& arguments, Console& console) = nullptr;
};

/// --jobs, --quiet, --help and their like, which every command lists last.
extern const OptionGroup general_options;

}  // namespace panto::cli
