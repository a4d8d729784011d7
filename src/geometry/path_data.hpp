// SVG path data (SVG 2, section 9.3): text, commands as they were written, and paths.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "geometry/path.hpp"

namespace panto {

struct PathCommand {
  /// One of "MLHVCSQTAZ", in lower case for relative coordinates.
  char letter = 'M';
  /// The first `argument_count(letter)` count; the rest are zero.
  std::array<double, 7> arguments{};

  bool operator==(const PathCommand&) const = default;
};

using PathCommands = std::vector<PathCommand>;

/// Nothing for a letter that is no command.
std::optional<std::size_t> argument_count(char letter);

/// What comes before the first error, which is what SVG draws.
template <class T>
struct ParsedPathData {
  T value;
  /// Of the first byte that does not fit the grammar.
  std::optional<std::size_t> error_offset;
};

/// The quick way for drawing: no commands are kept.
ParsedPathData<Path> parse_path(std::string_view text, const Task& task = Task());
/// A repeated command comes out once for each set of arguments.
ParsedPathData<PathCommands> parse_path_commands(std::string_view text);

Path to_path(std::span<const PathCommand> commands);
/// The same commands in upper case, as the computed value of `d` has them.
PathCommands to_absolute(std::span<const PathCommand> commands);
/// Such as "M 0 0 L 10 5 Z", with six significant digits.
std::string serialize_path(std::span<const PathCommand> commands);

/// Nothing unless both have the same commands, relative or not. The result is absolute, and arc
/// flags change over at the middle.
std::optional<PathCommands> interpolate_paths(std::span<const PathCommand> from,
                                              std::span<const PathCommand> to, double progress);
/// `base + addend * times`, for additive and cumulative animation, under the same condition.
std::optional<PathCommands> add_paths(std::span<const PathCommand> base,
                                      std::span<const PathCommand> addend, double times = 1);

}  // namespace panto
